<script setup lang="ts">
import { Receipt } from '@lucide/vue'
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { z } from 'zod'
import { pageField } from '#shared/api/fields'
import { PAGE_SIZE } from '#shared/billing/endpoints'
import { paymentStatuses, type Payment } from '#shared/billing/payment'
import { enumOptions } from '#shared/i18n/enums'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiPager from '../../ui/UiPager.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import ServerNotice from '../sync/ServerNotice.vue'
import PaymentDialog from './PaymentDialog.vue'
import PaymentTable from './PaymentTable.vue'
import { useBillingWords } from './use-billing-words'

const t = useText()
const route = useRoute()
const router = useRouter()
const words = useBillingWords()
const { filter, change, clear } = useRouteFilter(
  z.object({
    search: z.string().catch(''),
    status: z.enum(paymentStatuses).optional().catch(undefined),
    page: pageField.catch(1),
  }),
)
const list = useServer('payments.list', filter)
const statuses = computed(() => [
  { value: undefined, label: t('billing.companies.anyStatus') },
  ...enumOptions(t, 'paymentStatus'),
])
const whyEmpty = computed(() => (filter.value.search || filter.value.status ? 'filtered' : 'none'))
const opened = computed(() => list.data?.data.find(({ id }) => id === route.query.open))
const opening = (payment?: Payment) => ({ query: { ...route.query, open: payment?.id } })
</script>

<template>
  <section :aria-label="t('app.pages.payments')" class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('app.pages.payments')" />
    <div class="flex shrink-0 flex-wrap items-center gap-2 border-b px-4 py-2.5">
      <UiSearchField
        class="max-w-80 grow"
        :label="t('billing.payments.search')"
        :model-value="filter.search"
        @update:model-value="change({ search: $event })"
      />
      <UiSelect
        layout="bare"
        :label="t('billing.fields.status')"
        :options="statuses"
        :model-value="filter.status"
        @update:model-value="change({ status: $event })"
      />
      <p v-if="list.data?.total_paid.length" class="ml-auto font-medium tabular-nums">
        {{ t('billing.payments.total', { sums: words.sums(list.data.total_paid) }) }}
      </p>
    </div>
    <ServerNotice :of="list" class="rounded-none!" />
    <UiEmpty
      v-if="list.data?.total === 0"
      :icon="Receipt"
      :title="t(`billing.payments.empty.${whyEmpty}.title`)"
      :hint="t(`billing.payments.empty.${whyEmpty}.hint`)"
    >
      <UiButton v-if="whyEmpty === 'filtered'" @click="clear">{{
        t('billing.clearFilters')
      }}</UiButton>
      <UiButton v-else @click="router.push({ name: 'companies' })">
        {{ t('billing.payments.toCompanies') }}
      </UiButton>
    </UiEmpty>
    <template v-else-if="list.data">
      <PaymentTable
        :key="filter.page"
        class="min-h-0 grow overflow-y-auto"
        :rows="list.data.data"
        :link-to="opening"
      />
      <UiPager
        :page="filter.page"
        :size="PAGE_SIZE"
        :total="list.data.total"
        @turn="change({ page: $event })"
      />
    </template>
    <PaymentDialog v-if="opened" :payment="opened" @close="router.replace(opening())" />
  </section>
</template>
