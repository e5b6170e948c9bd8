<script setup lang="ts">
import { ArrowUpDown, CircleCheck, Clock, Lock, Pencil, Tag, User } from '@lucide/vue'
import type { TimelineEntry } from '#shared/tickets/timeline-entry'
import { useText } from '../../../i18n/text'
import UiTime from '../../../ui/UiTime.vue'
import { useDesk } from '../../companies/desk'
import { describeEntry } from './describe-entry'

defineProps<{ entry: TimelineEntry; pending: boolean }>()
const t = useText()
const desk = useDesk()

const icons = {
  status: CircleCheck,
  priority: ArrowUpDown,
  assignee: User,
  title: Pencil,
  opening: Pencil,
  tag: Tag,
  locked: Lock,
}
</script>

<template>
  <div class="ml-10 flex gap-2 text-xs text-muted [div+&]:-mt-2">
    <component :is="icons[entry.field]" class="mt-px size-3.5" />
    <div class="min-w-0 wrap-anywhere">
      {{ describeEntry(t, entry, desk) }} · <UiTime :at="entry.createdAt" />
      <details v-if="entry.field === 'opening'">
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
