<script setup lang="ts">
import { computed } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { browserOf, pageLinkOf } from './page-context'

const { ticket } = defineProps<{ ticket: Ticket }>()
const t = useText()
const link = computed(() => pageLinkOf(ticket.context?.url ?? ''))
</script>

<template>
  <section :aria-label="t('tickets.origin.title')">
    <h3 class="mb-2 text-xs font-semibold">{{ t('tickets.origin.title') }}</h3>
    <dl class="grid grid-cols-[minmax(0,2fr)_minmax(0,3fr)] gap-2 wrap-anywhere [&>dt]:text-muted">
      <dt>{{ t('tickets.fields.source') }}</dt>
      <dd>{{ enumLabel(t, 'source', ticket.source) }}</dd>
      <template v-if="ticket.context?.url">
        <dt>{{ t('tickets.origin.url') }}</dt>
        <dd :title="ticket.context.url" class="line-clamp-4">
          <a
            v-if="link"
            :href="link"
            target="_blank"
            rel="noreferrer"
            class="text-accent -outline-offset-2 hover:underline"
          >
            {{ link.replace('https://', '') }}
          </a>
          <template v-else>{{ ticket.context.url }}</template>
        </dd>
      </template>
      <template v-if="ticket.context?.userAgent">
        <dt>{{ t('tickets.origin.userAgent') }}</dt>
        <dd :title="ticket.context.userAgent" class="line-clamp-4">
          {{ browserOf(ticket.context.userAgent) }}
        </dd>
      </template>
      <template v-if="ticket.context?.viewport">
        <dt>{{ t('tickets.origin.viewport') }}</dt>
        <dd>{{ ticket.context.viewport.replace(/(?<=\d)x(?=\d)/, ' × ') }}</dd>
      </template>
    </dl>
  </section>
</template>
