<script setup lang="ts">
import {
  AlarmClock,
  ArrowUpDown,
  Calendar,
  CircleCheck,
  Clock,
  Globe,
  Lock,
  MapIcon,
  Pencil,
  Rocket,
  Tag,
  User,
} from '@lucide/vue'
import type { TimelineEntry } from '#shared/tickets/timeline-entry'
import { dayAt } from '#shared/time/zones'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiTime from '../../../ui/UiTime.vue'
import { useDesk } from '../../companies/desk'
import { useClassifications } from '../use-classifications'
import { describeEntry } from './describe-entry'

defineProps<{ entry: TimelineEntry; pending: boolean }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { nameOf } = useClassifications()
const names = {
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
