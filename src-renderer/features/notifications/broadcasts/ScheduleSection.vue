<script setup lang="ts">
import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { deliveryOf } from '#shared/notifications/broadcast'
import { timeOfWallClock, wallClockAt } from '#shared/time/zones'
import { timeZoneOptions } from '../../../i18n/codes'
import { useProblemText, useText } from '../../../i18n/text'
import UiNotice from '../../../ui/UiNotice.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useEditor } from './editor'
import OptionRow from './OptionRow.vue'
import ScheduleTime from './ScheduleTime.vue'

const ENDS = ['visibleFrom', 'visibleUntil'] as const

const t = useText()
const describe = useProblemText()
const editor = useEditor()
const zones = computed(() => timeZoneOptions(editor.broadcast.timeZone))
const defeatsItself = computed(
  () =>
    deliveryOf(editor.broadcast) === 'ongoing' && editor.broadcast.audience.activity === 'inactive',
)

function shown(end: (typeof ENDS)[number]): string {
  const { [end]: time, timeZone } = editor.broadcast
  return time === null ? '' : wallClockAt(time, timeZone)
}

const timeOf = (wallClock: string, timeZone: string) =>
  wallClock ? timeOfWallClock(wallClock, timeZone) : null

function markUnfinished(end: string, is: boolean): void {
  editor.mistakes.unfinished[is ? 'add' : 'delete'](end)
}

/** The times on screen stay as they were entered, and now mean that zone's clocks. */
function moveTo(timeZone: string): void {
  const [visibleFrom, visibleUntil] = ENDS.map((end) => timeOf(shown(end), timeZone))
  void editor.choose({ timeZone, visibleFrom, visibleUntil })
}
</script>

<template>
  <section :aria-label="t('broadcasts.schedule.title')">
    <h2 class="mb-3 text-body font-semibold">{{ t('broadcasts.schedule.title') }}</h2>
    <div class="grid gap-x-4 gap-y-2 @2xl:grid-cols-2">
      <OptionRow v-for="end in ENDS" :key="end" :label="t(`broadcasts.schedule.${end}`)">
        <ScheduleTime
          :label="t(`broadcasts.schedule.${end}`)"
          :wall-clock="shown(end)"
          :is-wrong="editor.mistakes.schedule.some(({ field }) => field === end)"
          @enter="editor.choose({ [end]: timeOf($event, editor.broadcast.timeZone) })"
          @unfinished="markUnfinished(end, $event)"
        />
      </OptionRow>
      <OptionRow :label="t('broadcasts.schedule.timeZone')">
        <UiSelect
          layout="filling"
          :label="t('broadcasts.schedule.timeZone')"
          :options="zones"
          :model-value="editor.broadcast.timeZone"
          @update:model-value="moveTo"
        />
      </OptionRow>
      <OptionRow :label="t('broadcasts.schedule.delivery')">
        <UiSelect
          layout="filling"
          :label="t('broadcasts.schedule.delivery')"
          :options="enumOptions(t, 'delivery')"
          :model-value="deliveryOf(editor.broadcast)"
          @update:model-value="editor.choose({ delivery: $event })"
        />
      </OptionRow>
    </div>
    <p v-if="editor.mistakes.schedule.length > 0" role="alert" class="mt-2 text-xs text-danger">
      {{ describe(editor.mistakes.schedule) }}
    </p>
    <p v-else class="mt-2 text-xs text-muted">
      {{ t(`broadcasts.schedule.hints.${deliveryOf(editor.broadcast)}`) }}
      <template v-if="!ENDS.some(shown)">{{ t('broadcasts.schedule.noDates') }}</template>
    </p>
    <UiNotice v-if="defeatsItself" tone="warning" class="mt-2">{{
      t('broadcasts.schedule.inactiveOngoing')
    }}</UiNotice>
  </section>
</template>
