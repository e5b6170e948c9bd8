<script setup lang="ts">
import { CircleAlert, Clock, Globe, Lock } from '@lucide/vue'
import { computed } from 'vue'
import type { TicketSummary } from '#shared/tickets/bridge'
import { dayAt } from '#shared/time/zones'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'
import { useDesk } from '../companies/desk'
import { useClassifications } from '../tickets/use-classifications'
import VoteCount from './VoteCount.vue'

const { card } = defineProps<{ card: TicketSummary; selected: boolean }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { tagOf, nameOf } = useClassifications()

const day = computed(() =>
  card.shippedAt === null ? card.scheduledFor : dayAt(card.shippedAt, desk.timeZone).toString(),
)
const signs = computed(() =>
  [
    {
      icon: CircleAlert,
      label: t('tickets.signs.stuck'),
      color: 'text-danger',
      applies: card.sync === 'stuck',
    },
    {
      icon: Clock,
      label: t('tickets.signs.pending'),
      color: 'text-warning',
      applies: card.sync === 'pending',
    },
    {
      icon: Globe,
      label: t('tickets.visibilities.public'),
      color: 'text-accent',
      applies: card.visibility === 'public',
    },
    {
      icon: Lock,
      label: t('tickets.visibilities.private'),
      color: 'text-muted',
      applies: card.visibility === 'private',
    },
  ].filter(({ applies }) => applies),
)
</script>

<template>
  <div role="option" :aria-selected="selected" class="cursor-default px-2 pb-2 select-none">
    <div
      class="flex h-full flex-col rounded-lg border px-3 py-2.5 -outline-offset-2 outline-accent"
      :class="
        selected
          ? 'border-accent bg-accent-tint group-focus-visible/lane:outline-2'
          : 'bg-raised hover:border-edge'
      "
    >
      <p dir="auto" :title="card.title" class="line-clamp-2 font-semibold wrap-anywhere">
        {{ card.title }}
      </p>
      <div class="mt-auto flex items-center gap-1.5">
        <!-- A chip that does not fit wraps out of sight, instead of being cut in half. -->
        <div class="flex h-[22px] min-w-0 grow flex-wrap gap-1 overflow-hidden">
          <UiChip v-if="card.visibility === 'pending'" tone="warning">{{
            t('tickets.visibilities.pending')
          }}</UiChip>
          <VoteCount v-if="card.votes > 0" :votes="card.votes" />
          <UiChip v-if="day">{{ formats.shortDay(day) }}</UiChip>
          <UiChip
            v-if="card.classification === 'bug' || card.classification === 'task'"
            :hue="tagOf(card.classification)?.color"
          >
            {{ nameOf(card.classification) }}
          </UiChip>
        </div>
        <span
          v-for="{ icon, label, color } in signs"
          :key="label"
          role="img"
          :class="color"
          :title="label"
          :aria-label="label"
        >
          <component :is="icon" class="size-3.5" />
        </span>
        <span v-if="card.number" class="text-xs text-muted" :class="{ '@max-[17rem]:hidden': day }"
          >#{{ card.number }}</span
        >
      </div>
    </div>
  </div>
</template>
