<script setup lang="ts">
import { MessagesSquare } from '@lucide/vue'
import { computed } from 'vue'
import { laneOf, lanes } from '#shared/roadmap/lanes'
import type { TicketDetail } from '#shared/tickets/bridge'
import { OPENING_POSITION } from '#shared/tickets/message'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from '../companies/desk'
import { contactNameOf } from '../tickets/contact-name'
import MenuChip from '../tickets/details/MenuChip.vue'
import { useBoard } from './board'
import PlanFields from './PlanFields.vue'
import TicketVotes from './TicketVotes.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const t = useText()
const desk = useDesk()
const board = useBoard()
const current = computed(() => laneOf(detail.ticket))
/** What the public would read. An imported ticket may open with a note, which it would not. */
const opening = computed(() =>
  detail.messages.find(({ position, internal }) => position === OPENING_POSITION && !internal),
)
</script>

<template>
  <div class="divide-y overflow-y-auto *:px-4 *:py-3">
    <div class="flex flex-col gap-2 wrap-anywhere">
      <div>
        <h2 dir="auto" class="text-body font-semibold">{{ detail.ticket.title }}</h2>
        <bdi class="text-xs text-muted">{{ contactNameOf(t, detail.ticket) }}</bdi>
      </div>
      <p v-if="opening?.body" dir="auto" class="whitespace-pre-wrap">{{ opening.body }}</p>
      <p v-else-if="opening" class="text-muted">{{ t('tickets.noDescription') }}</p>
      <UiButton :icon="MessagesSquare" class="mt-1" @click="board.openTicket(detail.ticket.id)">
        {{ t('roadmap.openTicket') }}
      </UiButton>
    </div>
    <PlanFields :ticket="detail.ticket">
      <template v-if="current">
        <span class="text-muted">{{ t('roadmap.lane') }}</span>
        <MenuChip
          :value="t(`roadmap.lanes.${current}`)"
          :title="t('roadmap.lane')"
          tone="accent"
          :readonly="!desk.can('roadmap.edit')"
        >
          <UiMenuItem
            v-for="lane in lanes"
            :key="lane"
            :label="t(`roadmap.lanes.${lane}`)"
            :checked="lane === current"
            @select="board.move(detail.ticket, lane)"
          />
        </MenuChip>
      </template>
    </PlanFields>
    <TicketVotes
      v-if="detail.ticket.classification === 'feature_request' || detail.ticket.votes > 0"
      :ticket="detail.ticket"
    />
  </div>
</template>
