<script setup lang="ts">
import {
  AlarmClock,
  ArrowUpDown,
  Calendar,
  CircleCheck,
  Clock,
  Globe,
  Link2,
  Lock,
  MapIcon,
  Merge,
  Pencil,
  Rocket,
  Tag,
  User,
} from '@lucide/vue'
import { isLinkField } from '#shared/tickets/merge/merge-entry'
import type { TimelineEntry } from '#shared/tickets/timeline-entry'
import { dayAt } from '#shared/time/zones'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiTime from '../../../ui/UiTime.vue'
import { useDesk } from '../../companies/desk'
import { fullNameOf } from '../merge/ticket-name'
import { useClassifications } from '../use-classifications'
import { describeEntry } from './describe-entry'

const { entry } = defineProps<{ entry: TimelineEntry; pending: boolean }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { nameOf } = useClassifications()
const linked = isLinkField(entry.field)
  ? useQuery('tickets.row', { id: String(entry.after) }).data
  : undefined
const names = {
  linked() {
    if (linked?.value === undefined) return '…'
    return linked.value ? fullNameOf(t, linked.value) : t('merge.gone')
  },
  tag: desk.tag,
  member: desk.everMember,
  classification: nameOf,
  day: (day: string) => formats.value.calendarDay(day),
  moment: (time: number) => formats.value.moment(time),
  dayAt: (time: number) => formats.value.calendarDay(dayAt(time, desk.timeZone).toString()),
}

const icons = {
  status: CircleCheck,
  snooze: AlarmClock,
  priority: ArrowUpDown,
  assignee: User,
  title: Pencil,
  opening: Pencil,
  tag: Tag,
  locked: Lock,
  classification: Tag,
  progress: MapIcon,
  scheduledFor: Calendar,
  shippedAt: Rocket,
  visibility: Globe,
  mergedFrom: Merge,
  duplicateOf: Link2,
  duplicatedBy: Link2,
}
</script>

<template>
  <div class="ml-10 flex gap-2 text-xs text-muted [div+&]:-mt-2">
    <component :is="icons[entry.field]" class="mt-px size-3.5" />
    <div class="min-w-0 wrap-anywhere">
      {{ describeEntry(t, entry, names) }} · <UiTime :at="entry.createdAt" />
      <details v-if="entry.field === 'opening' && entry.before">
        <summary class="mt-1 w-fit cursor-default">
          {{ t('tickets.timeline.earlierWording') }}
        </summary>
        <p dir="auto" class="mt-1 border-l-2 pl-3 text-ui whitespace-pre-wrap">
          {{ entry.before }}
        </p>
      </details>
    </div>
    <span
      v-if="pending"
      role="img"
      :title="t('tickets.sendsLater')"
      :aria-label="t('tickets.sendsLater')"
    >
      <Clock class="mt-px size-3.5 text-warning" />
    </span>
  </div>
</template>
