<script setup lang="ts">
import { computed } from 'vue'
import { companySorts, type ListedCompany } from '#shared/billing/listed-company'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiTable from '../../../ui/UiTable.vue'
import SubscriptionChip from '../../billing/SubscriptionChip.vue'
import { useBillingWords } from '../../billing/use-billing-words'
import CompanyMark from '../../companies/CompanyMark.vue'
import { useDesk } from '../../companies/desk'
import LastActive from './LastActive.vue'
import PersonName from './PersonName.vue'
import { useCompanyFilter } from './use-company-filter'

const { usualCurrency } = defineProps<{ rows: readonly ListedCompany[]; usualCurrency?: string }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const words = useBillingWords()
const { filter, selectedId, opening, sortBy } = useCompanyFilter()

/** While the list is sorted by one currency's totals, the column has only those. */
const compared = computed(() =>
  filter.value.sort === 'total_paid' ? (filter.value.currency ?? usualCurrency) : undefined,
)
const totalsOf = ({ billing }: ListedCompany) =>
  billing?.total_paid.filter(({ currency }) => currency === (compared.value ?? currency)) ?? []

const layout = [
  { key: 'company', field: 'company' },
  { key: 'owner', field: 'owner', class: '@max-lg:hidden' },
  { key: 'status', field: 'status', class: 'w-36', isBilling: true },
  { key: 'expiry', field: 'expiry', class: 'w-28 @max-2xl:hidden', isBilling: true },
  {
    key: 'total_paid',
    field: 'totalPaid',
    class: 'w-44 text-right @max-4xl:hidden',
    isBilling: true,
  },
  { key: 'members', field: 'members', class: 'w-24 text-right @max-3xl:hidden' },
  { key: 'lastActive', field: 'lastActive', class: 'w-24 @max-6xl:hidden' },
  { key: 'created', field: 'created', class: 'w-28 @max-5xl:hidden' },
] as const

const columns = computed(() =>
  layout
    .filter((column) => desk.account.billing !== null || !('isBilling' in column))
    .map((column) => ({
      ...column,
      sortable: companySorts.some((sort) => sort === column.key),
      label:
        column.key === 'total_paid' && compared.value
          ? t('billing.companies.totalIn', { currency: compared.value })
          : t(`billing.fields.${column.field}`),
    })),
)

async function sortByColumn(key: string): Promise<void> {
  const sort = companySorts.find((known) => known === key)
  if (sort) await sortBy(sort)
}
</script>

<template>
  <UiTable
    :label="t('app.pages.companies')"
    :columns
    :rows
    :selected-id
    :link-to="({ id }) => opening(id)"
    :sort="{ key: filter.sort, descending: filter.order === 'desc' }"
    @sort="sortByColumn"
  >
    <template #company="{ row }">
      <span class="flex items-center gap-2.5">
        <CompanyMark :name="row.name" :logo="row.logo" />
        <span class="min-w-0 *:block *:truncate">
          <bdi class="font-medium">{{ row.name }}</bdi>
          <span v-if="row.country" class="text-xs text-muted">{{
            formats.country(row.country)
          }}</span>
        </span>
      </span>
    </template>
    <template #owner="{ row }">
      <template v-if="row.owner">
        <PersonName :person="row.owner" />
        <p class="truncate text-xs text-muted">{{ row.owner.email }}</p>
      </template>
    </template>
    <template #status="{ row }">
      <template v-if="row.billing">
        <SubscriptionChip :status="row.billing.status" class="h-[18px]!" />
        <p class="truncate text-xs text-muted">{{ words.plan(row.billing) }}</p>
      </template>
    </template>
    <template #expiry="{ row }">{{ words.day(row.billing?.ends_at ?? null) }}</template>
    <template #total_paid="{ row }">
      <template v-if="row.billing?.last_paid_at && totalsOf(row).length > 0">
        <p class="truncate tabular-nums">{{ words.sums(totalsOf(row)) }}</p>
        <p class="text-xs text-muted">
          {{ t('billing.companies.lastPaid', { day: words.day(row.billing.last_paid_at) }) }}
        </p>
      </template>
    </template>
    <template #members="{ row }">{{ formats.number(row.member_count) }}</template>
    <template #lastActive="{ row }"><LastActive :at="row.last_active_at" /></template>
    <template #created="{ row }">{{ words.day(row.created_at) }}</template>
  </UiTable>
</template>
