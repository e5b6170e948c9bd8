<script setup lang="ts">
import { AlarmClock, CircleAlert, Clock, Globe, Lock, PenLine } from '@lucide/vue'
import { computed } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import type { TicketSummary } from '#shared/tickets/bridge'
import { hasTag } from '#shared/tickets/ticket-tags'
import { criteriaOf } from '#shared/tickets/views'
import { useText } from '../../../i18n/text'
import { MarkedText } from '../../../ui/text/marked-text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiChip from '../../../ui/UiChip.vue'
import { useDesk } from '../../companies/desk'
import PresenceMark from '../../presence/PresenceMark.vue'
import VoteCount from '../../roadmap/VoteCount.vue'
import { useSnoozeWords } from '../snooze/use-snooze-words'
import { statusTones } from '../tones'
import { useTicketRoute } from '../use-ticket-route'

const { ticket } = defineProps<{ ticket: TicketSummary }>()

const t = useText()
const desk = useDesk()
const snoozeWords = useSnoozeWords()
const { filter, isSearching } = useTicketRoute()
const assignee = computed(() => desk.member(ticket.assigneeId))
const tags = computed(() => desk.tags.filter((tag) => hasTag(ticket, tag)))
// A search by number also finds a ticket that the filters leave out.
const isStatusImplied = computed(
  () => !isSearching.value && criteriaOf(filter.value, '').statuses?.length === 1,
)

const signs = computed(() =>
  (
    [
      { name: 'stuck', icon: CircleAlert, color: 'text-danger', applies: ticket.sync === 'stuck' },
      { name: 'pending', icon: Clock, color: 'text-warning', applies: ticket.sync === 'pending' },
      { name: 'draft', icon: PenLine, color: 'text-accent', applies: ticket.hasDraft },
      { name: 'locked', icon: Lock, color: 'text-muted', applies: ticket.locked },
      { name: 'public', icon: Globe, color: 'text-muted', applies: ticket.visibility === 'public' },
    ] as const
  ).filter(({ applies }) => applies),
)
</script>

<template>
  <div class="flex items-center gap-1.5">
    <!-- A chip that does not fit wraps out of sight, instead of being cut in half. -->
    <div class="flex h-[22px] min-w-0 grow flex-wrap gap-1 overflow-hidden">
      <UiChip
        v-if="ticket.snoozed"
        :icon="AlarmClock"
        :title="snoozeWords.sentence(ticket.snoozedUntil)"
      >
        {{ snoozeWords.mark(ticket.snoozedUntil) }}
      </UiChip>
      <UiChip v-if="!isStatusImplied" :tone="statusTones[ticket.status]">{{
        enumLabel(t, 'status', ticket.status)
      }}</UiChip>
      <UiChip
        v-if="ticket.priority !== 'standard'"
        :tone="ticket.priority === 'high' ? 'danger' : 'plain'"
      >
        {{ enumLabel(t, 'priority', ticket.priority) }}
      </UiChip>
      <UiChip v-if="ticket.visibility === 'pending'" tone="warning">{{
        t('tickets.visibilities.pending')
      }}</UiChip>
      <UiChip v-if="ticket.classification === 'task'">{{
        t('tickets.classifications.task')
      }}</UiChip>
      <UiChip v-for="tag in tags" :key="tag.id" :hue="tag.color">{{ tag.name }}</UiChip>
    </div>
    <PresenceMark :ticket-id="ticket.id" />
    <VoteCount v-if="ticket.votes > 0" :votes="ticket.votes" />
    <span
      v-for="{ name, icon, color } in signs"
      :key="name"
      role="img"
      :class="color"
      :title="t(`tickets.signs.${name}`)"
      :aria-label="t(`tickets.signs.${name}`)"
    >
      <component :is="icon" class="size-3.5" />
    </span>
    <MarkedText v-if="ticket.number" :text="`#${ticket.number}`" class="text-xs text-muted" />
    <span
      v-if="assignee"
      role="img"
      :title="assignee.name"
      :aria-label="t('tickets.signs.assigned', { name: assignee.name })"
    >
      <UiAvatar :name="assignee.name" small />
    </span>
  </div>
</template>
