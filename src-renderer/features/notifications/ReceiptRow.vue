<script setup lang="ts">
import { Mail, MailOpen } from '@lucide/vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { ReceiptPage } from '#shared/notifications/receipt-bridge'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiTime from '../../ui/UiTime.vue'
import { useDesk } from '../companies/desk'
import TypeChip from './TypeChip.vue'

const { receipt } = defineProps<{ receipt: ReceiptPage['data'][number] }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()

const opens = computed(() => receipt.kind === 'broadcast' && desk.can('broadcasts.view'))
const state = computed(() => {
  const kind = t(`receipts.kinds.${receipt.kind}`)
  return receipt.readAt === null
    ? t('receipts.unread', { kind })
    : t('receipts.read', { kind, time: formats.value.moment(receipt.readAt) })
})
</script>

<template>
  <component
    :is="opens ? RouterLink : 'div'"
    :to="opens ? { name: 'broadcast', params: { id: receipt.id } } : undefined"
    :class="{ 'hover:bg-hover': opens }"
    class="-mx-1.5 grid grid-cols-[auto_1fr_auto] items-center gap-x-2 rounded-sm px-1.5 py-1"
  >
    <Mail v-if="receipt.readAt === null" class="text-accent" />
    <MailOpen v-else class="text-muted" />
    <span class="flex min-w-0 items-center gap-1.5">
      <bdi :title="receipt.title" class="truncate">{{ receipt.title }}</bdi>
      <TypeChip v-if="receipt.type === 'warning'" :type="receipt.type" />
    </span>
    <UiTime :at="receipt.publishedAt" as="day" />
    <span class="col-span-2 col-start-2 truncate text-xs text-muted">{{ state }}</span>
  </component>
</template>
