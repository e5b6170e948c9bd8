<script setup lang="ts">
import { CloudOff } from '@lucide/vue'
import { RECEIPTS_PER_PAGE } from '#shared/notifications/receipt-bridge'
import { useProblemText, useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiPager from '../../ui/UiPager.vue'
import ReceiptRow from './ReceiptRow.vue'
import { useReceipts } from './use-receipts'

const { contactId } = defineProps<{ contactId: string }>()
const t = useText()
const describe = useProblemText()
const { page, receipts, problems, isOffline, retry } = useReceipts(() => contactId)
</script>

<template>
  <section :aria-label="t('receipts.title')">
    <h3 class="mb-1 text-xs font-semibold">{{ t('receipts.title') }}</h3>
    <p v-if="isOffline" role="status" class="flex gap-2 text-muted">
      <CloudOff class="mt-0.5" />{{ t('receipts.offline') }}
    </p>
    <div v-else-if="problems.length > 0" role="alert">
      <p class="mb-2 text-danger">{{ describe(problems) }}</p>
      <UiButton @click="retry">{{ t('receipts.retry') }}</UiButton>
    </div>
    <p v-else-if="!receipts" class="text-muted">{{ t('receipts.loading') }}</p>
    <p v-else-if="receipts.total === 0" class="text-muted">{{ t('receipts.empty') }}</p>
    <template v-else>
      <ul>
        <li v-for="receipt in receipts.data" :key="receipt.id"><ReceiptRow :receipt /></li>
      </ul>
      <UiPager
        v-if="page > 1 || receipts.total > RECEIPTS_PER_PAGE"
        :page
        :size="RECEIPTS_PER_PAGE"
        :total="receipts.total"
        class="-mx-4 mt-2 -mb-3"
        @turn="page = $event"
      />
    </template>
  </section>
</template>
