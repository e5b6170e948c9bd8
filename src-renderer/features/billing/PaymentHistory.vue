<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { PAGE_SIZE } from '#shared/billing/endpoints'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiPager from '../../ui/UiPager.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import PaymentDialog from './PaymentDialog.vue'
import PaymentForm from './PaymentForm.vue'
import PaymentLine from './PaymentLine.vue'

const { company } = defineProps<{ company: { id: string; name: string } }>()
const t = useText()
const desk = useDesk()
const page = ref(1)
const list = useServer('payments.list', () => ({ company_id: company.id, page: page.value }))
const isRecording = ref(false)
const openId = ref<string>()
const opened = computed(() => list.data?.data.find(({ id }) => id === openId.value))
</script>

<template>
  <section>
    <div class="mb-1 flex items-center justify-between">
      <h3 class="text-xs font-semibold">{{ t('billing.payments.title') }}</h3>
      <UiButton :icon="Plus" :disabled="!desk.isOnline" @click="isRecording = true">
        {{ t('billing.payments.record') }}
      </UiButton>
    </div>
    <ServerNotice v-if="!list.data" :of="list" />
    <p v-else-if="list.data.total === 0" class="text-muted">{{ t('billing.payments.none') }}</p>
    <ul v-else class="-mx-2">
      <li v-for="payment in list.data.data" :key="payment.id">
        <button
          type="button"
          class="w-full rounded-sm px-2 py-1.5 hover:bg-hover"
          @click="openId = payment.id"
        >
          <PaymentLine :payment />
        </button>
      </li>
    </ul>
    <UiPager
      v-if="list.data && list.data.total > PAGE_SIZE"
      class="-mx-4 mt-2 -mb-3"
      :page
      :size="PAGE_SIZE"
      :total="list.data.total"
      @turn="page = $event"
    />
    <PaymentDialog v-if="opened" :payment="opened" @close="openId = undefined" />
    <UiDialog
      v-model:open="isRecording"
      wide
      :title="t('billing.payments.recordFor', { company: company.name })"
    >
      <PaymentForm
        :company-id="company.id"
        :last="list.data?.data[0]"
        @close="isRecording = false"
      />
    </UiDialog>
  </section>
</template>
