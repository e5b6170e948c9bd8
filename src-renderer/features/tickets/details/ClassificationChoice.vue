<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import { classifications, type Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { useClassifications } from '../use-classifications'
import { useTicketActions } from '../use-ticket-actions'
import ToggleChip from './ToggleChip.vue'

const { ticket } = defineProps<{ ticket: Ticket; readonly: boolean }>()
const t = useText()
const actions = useTicketActions()
const { tagOf, nameOf } = useClassifications()

const offered = computed(() =>
  classifications
    .map((value) => ({ value, tag: tagOf(value), isOn: value === ticket.classification }))
    .filter(({ tag, isOn }) => isOn || (tag?.visible ?? true)),
)
</script>

<template>
  <div role="group" :aria-label="t('tickets.fields.classification')">
    <h3 class="mb-2 text-xs font-semibold">{{ t('tickets.fields.classification') }}</h3>
    <div class="flex flex-wrap gap-1">
      <ToggleChip
        v-for="{ value, tag, isOn } in offered"
        :key="value"
        :hue="isOn ? (tag?.color ?? 'gray') : undefined"
        :icon="isOn && !readonly ? Check : undefined"
        :on="isOn"
        :readonly
        @toggle="!isOn && actions.classify(value)"
      >
        {{ nameOf(value) }}
      </ToggleChip>
    </div>
  </div>
</template>
