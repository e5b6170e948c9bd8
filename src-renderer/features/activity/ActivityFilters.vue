<script setup lang="ts">
import { ListFilter, X } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import { recordedTypes, recordings } from '#shared/activity/recordings/index'
import type { ShownEntry } from '#shared/activity/shown-entry'
import { actorInWords, describeEvent } from '#shared/activity/wording'
import { enumOptions } from '#shared/i18n/enums'
import { HOUR } from '#shared/time/clock'
import { COUNTRIES, namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useShortcut } from '../../ui/shortcuts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'
import RangeFields from './RangeFields.vue'
import { MONTH_HOURS, RANGE_HOURS, YEAR_HOURS, type ActivityFilter } from './use-activity-filter'

/** `sample` is an entry that matches, and so has the names of the actor and the ticket chosen. */
const { filter, sample } = defineProps<{ filter: ActivityFilter; sample?: ShownEntry }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const isUnfolded = ref(false)

const orAny = <Option,>(label: string, options: readonly Option[]) => [
  { value: undefined, label },
  ...options,
]

function rangeName(count: number): string {
  if (count === MONTH_HOURS) return t('activity.filter.month')
  return count === YEAR_HOURS ? t('activity.filter.year') : t('activity.filter.hours', { count })
}

const ranges = computed(() => [
  ...RANGE_HOURS.map((hours) => ({ value: String(hours), label: rangeName(hours) })),
  { value: 'custom', label: t('activity.filter.custom') },
])
const events = computed(() =>
  recordedTypes
    .filter((type) => [undefined, recordings[type].group].includes(filter.chosen.group))
    .map((value): { value: string; label: string } => ({ value, label: describeEvent(t, value) })),
)
const actors = computed(() => {
  const members = desk.members.map(({ id, name }) => ({ value: id, label: name }))
  const { actor } = filter.chosen
  if (!actor || desk.member(actor)) return members
  const label = sample?.actor.id === actor ? actorInWords(t, sample) : t('activity.filter.oneActor')
  return [{ value: actor, label }, ...members]
})
const countries = computed(() => namedOptions(COUNTRIES, formats.value.country))
const ticketLabel = computed(() => {
  const subject = sample?.subject?.id === filter.chosen.ticket ? sample?.subject : undefined
  const name = subject?.name
  return name ? t('activity.filter.ticket', { name }) : t('activity.filter.oneTicket')
})

const root = useTemplateRef<HTMLElement>('root')
useShortcut('filter', () => {
  isUnfolded.value = true
  root.value?.querySelector('input')?.focus()
})

function chooseRange(value: string) {
  if (value !== 'custom') return filter.showLast(Number(value))
  const to = formats.value.now()
  return filter.change({ from: to - filter.chosen.hours * HOUR, to })
}
</script>

<template>
  <div ref="root" class="@container flex flex-col gap-2">
    <div class="flex flex-wrap items-center gap-2">
      <UiSearchField
        class="grow basis-40"
        :label="t('activity.filter.search')"
        :model-value="filter.chosen.search"
        @update:model-value="filter.change({ search: $event })"
      />
      <UiSelect
        v-if="desk.isPlatform || filter.isWholeServer"
        layout="bare"
        :label="t('activity.filter.scope')"
        :options="[
          { value: undefined, label: desk.companyName },
          { value: 'server' as const, label: t('activity.filter.server') },
        ]"
        :model-value="filter.chosen.scope"
        @update:model-value="filter.change({ scope: $event })"
      />
      <UiSelect
        layout="bare"
        :label="t('activity.filter.range')"
        :options="ranges"
        :model-value="filter.custom ? 'custom' : String(filter.chosen.hours)"
        @update:model-value="chooseRange"
      />
      <RangeFields v-if="filter.custom" :range="filter.custom" @change="filter.change" />
      <UiButton
        :icon="ListFilter"
        :aria-expanded="isUnfolded"
        class="@xl:hidden"
        @click="isUnfolded = !isUnfolded"
        >{{ t('activity.filter.toggle') }}</UiButton
      >
    </div>
    <div :class="{ '@max-xl:hidden': !isUnfolded }" class="grid grid-cols-2 gap-2 @xl:grid-cols-5">
      <UiSelect
        layout="filling"
        :label="t('activity.filter.group')"
        :options="orAny(t('activity.filter.anyGroup'), enumOptions(t, 'activityGroup'))"
        :model-value="filter.chosen.group"
        @update:model-value="filter.change({ group: $event, event: undefined })"
      />
      <UiSelect
        layout="filling"
        :label="t('activity.filter.event')"
        :options="orAny(t('activity.filter.anyEvent'), events)"
        :model-value="filter.chosen.event"
        @update:model-value="filter.change({ event: $event })"
      />
      <UiSelect
        layout="filling"
        :label="t('activity.filter.actor')"
        :options="orAny(t('activity.filter.anyActor'), actors)"
        :model-value="filter.chosen.actor"
        @update:model-value="filter.change({ actor: $event })"
      />
      <UiSelect
        layout="filling"
        :label="t('activity.filter.result')"
        :options="orAny(t('activity.filter.anyResult'), enumOptions(t, 'activityResult'))"
        :model-value="filter.chosen.result"
        @update:model-value="filter.change({ result: $event })"
      />
      <UiSelect
        layout="filling"
        :label="t('activity.filter.country')"
        :options="orAny(t('activity.filter.anyCountry'), countries)"
        :model-value="filter.chosen.country"
        @update:model-value="filter.change({ country: $event })"
      />
    </div>
    <div v-if="filter.isNarrowed" class="flex flex-wrap gap-2">
      <UiChip
        v-if="filter.chosen.ticket"
        as="button"
        tone="accent"
        :icon="X"
        :title="t('activity.filter.removeTicket')"
        @click="filter.change({ ticket: undefined })"
      >
        {{ ticketLabel }}
      </UiChip>
      <UiChip as="button" @click="filter.clear">{{ t('activity.filter.clear') }}</UiChip>
    </div>
  </div>
</template>
