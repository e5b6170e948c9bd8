<script setup lang="ts">
import { ListFilter } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { EndpointAnswers } from '#shared/api/endpoints'
import { companySorts, orders } from '#shared/billing/listed-company'
import { subscriptionStatuses } from '#shared/billing/subscription'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useShortcut } from '../../../ui/shortcuts'
import UiButton from '../../../ui/UiButton.vue'
import UiPopover from '../../../ui/UiPopover.vue'
import UiSearchField from '../../../ui/UiSearchField.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useDesk } from '../../companies/desk'
import DayField from '../../roadmap/DayField.vue'
import { useCompanyFilter } from './use-company-filter'

const { inUse } = defineProps<{ inUse?: EndpointAnswers['companies.list'] }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { filter, count, change, clear } = useCompanyFilter()
const isOpen = ref(false)
const hasBilling = computed(() => desk.account.billing !== null)

const options = <Value extends string>(
  values: readonly Value[] = [],
  name: (value: Value) => string = String,
) => values.map((value) => ({ value, label: name(value) }))
const any = computed(() => ({ value: undefined, label: t('billing.companies.any') }))
const days = computed(
  () =>
    [
      'createdFrom',
      'createdTo',
      ...(hasBilling.value ? (['endsFrom', 'endsTo'] as const) : []),
    ] as const,
)
const sorts = computed(() => (hasBilling.value ? companySorts : (['created', 'members'] as const)))

useShortcut('filter', () => (isOpen.value = true))
</script>

<template>
  <div class="flex shrink-0 flex-wrap items-center gap-2 border-b px-4 py-2.5">
    <UiSearchField
      class="max-w-80 grow"
      :label="t('billing.companies.search')"
      :model-value="filter.search"
      @update:model-value="change({ search: $event })"
    />
    <UiSelect
      v-if="hasBilling"
      layout="bare"
      :label="t('billing.fields.status')"
      :options="[
        { value: undefined, label: t('billing.companies.anyStatus') },
        ...options(subscriptionStatuses, (status) => t(`billing.status.${status}`)),
      ]"
      :model-value="filter.status"
      @update:model-value="change({ status: $event })"
    />
    <UiPopover v-model:open="isOpen" class="w-88 gap-2 overflow-y-auto p-3">
      <template #trigger
        ><button
          type="button"
          class="inline-flex h-8 items-center gap-1.5 rounded-sm border px-3 font-medium hover:bg-hover"
        >
          <ListFilter class="-ml-0.5" />
          {{
            t(count > 0 ? 'billing.companies.filtersOn' : 'billing.companies.filters', { count })
          }}
        </button></template
      >
      <UiSelect
        v-if="hasBilling"
        :label="t('billing.fields.plan')"
        :options="[any, ...options(inUse?.plans)]"
        :model-value="filter.plan"
        @update:model-value="change({ plan: $event })"
      />
      <UiSelect
        :label="t('billing.fields.country')"
        :options="[any, ...options(inUse?.countries, formats.country)]"
        :model-value="filter.country"
        @update:model-value="change({ country: $event })"
      />
      <div class="grid grid-cols-[1fr_--spacing(44)] items-center gap-2 [&>label]:text-text">
        <DayField
          v-for="name in days"
          :key="name"
          :label="t(`billing.companies.days.${name}`)"
          :day="filter[name] ?? null"
          @change="change({ [name]: $event ?? undefined })"
        />
      </div>
      <UiSelect
        class="mt-1 border-t pt-3"
        :label="t('billing.companies.sortBy')"
        :options="options(sorts, (sort) => t(`billing.companies.sorts.${sort}`))"
        :model-value="filter.sort"
        @update:model-value="change({ sort: $event })"
      />
      <UiSelect
        v-if="filter.sort === 'total_paid' && inUse?.currencies.length"
        :label="t('billing.companies.comparedIn')"
        :options="options(inUse.currencies)"
        :model-value="filter.currency ?? inUse.currencies[0]"
        @update:model-value="change({ currency: $event })"
      />
      <UiSelect
        :label="t('billing.companies.order')"
        :options="options(orders, (order) => t(`billing.companies.orders.${order}`))"
        :model-value="filter.order"
        @update:model-value="change({ order: $event })"
      />
    </UiPopover>
    <UiButton v-if="count > 0" tone="quiet" @click="clear">{{
      t('billing.clearFilters')
    }}</UiButton>
  </div>
</template>
