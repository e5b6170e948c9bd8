<script setup lang="ts">
import { computed } from 'vue'
import { z } from 'zod'
import { pageField } from '#shared/api/fields'
import { PAGE_SIZE } from '#shared/billing/endpoints'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiColumn from '../../ui/UiColumn.vue'
import UiPager from '../../ui/UiPager.vue'
import UiSection from '../../ui/UiSection.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import ServerNotice from '../sync/ServerNotice.vue'
import HowToPay from './HowToPay.vue'
import PaymentLine from './PaymentLine.vue'
import SubscriptionChip from './SubscriptionChip.vue'
import { useBillingWords } from './use-billing-words'

const t = useText()
const words = useBillingWords()
const { filter, change } = useRouteFilter(z.object({ page: pageField.catch(1) }))
const subscription = useServer('subscription.get', filter, ['account'])
const payments = computed(() => subscription.data?.payments)
</script>

<template>
  <UiColumn>
    <ServerNotice :of="subscription" />
    <UiSection v-if="subscription.data" :title="t('billing.own.title')">
      <p class="flex items-center justify-between gap-6">
        {{ t('billing.fields.status') }}
        <SubscriptionChip :status="subscription.data.status" />
      </p>
      <p v-if="subscription.data.plan" class="flex justify-between gap-6">
        {{ t('billing.fields.plan') }}
        <span>{{ words.plan(subscription.data) }}</span>
      </p>
      <p v-if="subscription.data.ends_at" class="flex justify-between gap-6">
        {{ t('billing.fields.expiry') }}
        <span>{{ words.day(subscription.data.ends_at) }}</span>
      </p>
    </UiSection>
    <HowToPay />
    <UiSection v-if="payments" :title="t('billing.payments.title')">
      <p v-if="payments.total === 0" class="text-muted">{{ t('billing.payments.none') }}</p>
      <PaymentLine v-for="payment in payments.data" :key="payment.id" :payment />
      <UiPager
        v-if="payments.total > PAGE_SIZE"
        class="border-t-0"
        :page="filter.page"
        :size="PAGE_SIZE"
        :total="payments.total"
        @turn="change({ page: $event })"
      />
    </UiSection>
  </UiColumn>
</template>
