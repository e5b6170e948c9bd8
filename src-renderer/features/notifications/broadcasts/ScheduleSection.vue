<script setup lang="ts">
import { computed } from 'vue'
import { deliveries, deliveryOf } from '#shared/notifications/broadcast'
import { timeOfWallClock, wallClockAt } from '#shared/time/zones'
import { timeZoneOptions } from '../../../i18n/codes'
import { useProblemText, useText } from '../../../i18n/text'
import UiSelect from '../../../ui/UiSelect.vue'
import { useEditor } from './editor'
import OptionRow from './OptionRow.vue'

const ENDS = ['visibleFrom', 'visibleUntil'] as const

const t = useText()
const describe = useProblemText()
const editor = useEditor()
const { schedule } = editor.sections
const zones = computed(() => timeZoneOptions(editor.broadcast.timeZone))

function shown(end: (typeof ENDS)[number]): string {
  const { [end]: time, timeZone } = editor.broadcast
  return time === null ? '' : wallClockAt(time, timeZone)
}

const timeOf = (wallClock: string, timeZone: string) =>
  wallClock ? timeOfWallClock(wallClock, timeZone) : null

function enter(end: (typeof ENDS)[number], { target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  void schedule.choose({ [end]: timeOf(target.value, editor.broadcast.timeZone) })
}

/** The times on screen stay as they were entered, and now mean that zone's clocks. */
function moveTo(timeZone: string): void {
  const [visibleFrom, visibleUntil] = ENDS.map((end) => timeOf(shown(end), timeZone))
  void schedule.choose({ timeZone, visibleFrom, visibleUntil })
}
</script>

<template>
  <section :aria-label="t('broadcasts.schedule.title')">
    <h2 class="mb-3 text-body font-semibold">{{ t('broadcasts.schedule.title') }}</h2>
    <div class="grid gap-x-4 gap-y-2 @2xl:grid-cols-2">
      <OptionRow v-for="end in ENDS" :key="end" :label="t(`broadcasts.schedule.${end}`)">
        <input
          type="datetime-local"
          max="2199-12-31T23:59"
          class="control"
          :class="{ 'text-muted': !shown(end) }"
          :value="shown(end)"
          :aria-label="t(`broadcasts.schedule.${end}`)"
          :aria-invalid="schedule.problems.some(({ field }) => field === end)"
          @change="enter(end, $event)"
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
          :options="
            deliveries.map((value) => ({ value, label: t(`broadcasts.deliveries.${value}`) }))
          "
          :model-value="deliveryOf(editor.broadcast)"
          @update:model-value="editor.sections.message.choose({ delivery: $event })"
        />
      </OptionRow>
    </div>
    <p v-if="schedule.problems.length > 0" role="alert" class="mt-2 text-xs text-danger">
      {{ describe(schedule.problems) }}
    </p>
    <p v-else class="mt-2 text-xs text-muted">
      {{ t(`broadcasts.schedule.hints.${deliveryOf(editor.broadcast)}`) }}
      <template v-if="!ENDS.some(shown)">{{ t('broadcasts.schedule.noDates') }}</template>
    </p>
  </section>
</template>
