<script setup lang="ts">
import { Check, Globe, Lock } from '@lucide/vue'
import { enumLabel } from '#shared/i18n/enums'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import ToggleChip from '../tickets/details/ToggleChip.vue'
import { usePlanning } from './use-planning'

const { ticket } = defineProps<{ ticket: Ticket; readonly: boolean }>()
const t = useText()
const toasts = useToasts()
const planning = usePlanning()
const choices = [
  { value: 'private', icon: Lock },
  { value: 'public', icon: Globe },
] as const

function choose(visibility: 'private' | 'public'): void {
  if (visibility !== ticket.visibility)
    void toasts.attempt(planning.setVisibility(ticket, visibility))
}
</script>

<template>
  <span class="text-muted">{{ t('tickets.fields.visibility') }}</span>
  <UiChip v-if="ticket.visibility === 'pending'" tone="warning" class="w-fit">
    {{ t('tickets.visibilities.pending') }}
  </UiChip>
  <div
    v-else
    role="group"
    :aria-label="t('tickets.fields.visibility')"
    class="-mr-2 flex flex-wrap gap-1"
  >
    <ToggleChip
      v-for="{ value, icon } in choices"
      :key="value"
      :icon
      :tone="value === ticket.visibility ? 'accent' : 'plain'"
      :readonly
      :on="value === ticket.visibility"
      @toggle="choose(value)"
    >
      {{ enumLabel(t, 'visibility', value) }}
    </ToggleChip>
  </div>
  <p v-if="!readonly || ticket.visibility === 'public'" class="col-span-2 text-xs text-muted">
    {{ t(`roadmap.visibilityHints.${ticket.visibility}`) }}
  </p>
  <div v-if="ticket.visibility === 'pending' && !readonly" class="col-span-2 flex gap-2 *:grow">
    <UiButton tone="primary" :icon="Check" @click="choose('public')">{{
      t('roadmap.approve')
    }}</UiButton>
    <UiButton @click="choose('private')">{{ t('roadmap.decline') }}</UiButton>
  </div>
</template>
