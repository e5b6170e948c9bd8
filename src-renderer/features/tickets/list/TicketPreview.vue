<script setup lang="ts">
import { Reply } from '@lucide/vue'
import type { TicketSummary } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { MarkedText } from '../../../ui/text/marked-text'

defineProps<{ ticket: TicketSummary }>()
const t = useText()
</script>

<template>
  <span
    v-if="ticket.previewIsReply"
    role="img"
    :aria-label="t('tickets.signs.ours')"
    :title="t('tickets.signs.ours')"
  >
    <Reply class="mr-1 mb-0.5 inline size-3.5" />
  </span>
  <MarkedText :text="ticket.preview" />
</template>
