<script setup lang="ts">
import { Building2 } from '@lucide/vue'
import { computed } from 'vue'
import { PAGE_SIZE } from '#shared/billing/endpoints'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiPager from '../../ui/UiPager.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import CompanyFilters from './companies/CompanyFilters.vue'
import CompanyPane from './companies/CompanyPane.vue'
import CompanyTable from './companies/CompanyTable.vue'
import { useCompanyFilter } from './companies/use-company-filter'
import { useOpenRow } from './use-open-row'

const t = useText()
const layout = useLayout()
const { filter, query, count, selectedId, change, clear, opening } = useCompanyFilter()
const list = useServer('companies.list', query)
const whyEmpty = computed(() => (filter.value.search || count.value > 0 ? 'filtered' : 'none'))
const close = useOpenRow(() => list.data?.data, { selectedId, opening })
</script>

<template>
  <section
    v-show="layout.fitsTwoPanes || !selectedId"
    :aria-label="t('app.pages.companies')"
    class="flex min-w-0 grow flex-col"
  >
    <UiPageHeader :title="t('app.pages.companies')" />
    <CompanyFilters :in-use="list.data" />
    <ServerNotice :of="list" class="rounded-none!" />
    <UiEmpty
      v-if="list.data?.total === 0"
      :icon="Building2"
      :title="t(`billing.companies.empty.${whyEmpty}.title`)"
      :hint="t(`billing.companies.empty.${whyEmpty}.hint`)"
    >
      <UiButton v-if="whyEmpty === 'filtered'" @click="clear">{{
        t('billing.clearFilters')
      }}</UiButton>
    </UiEmpty>
    <template v-else-if="list.data">
      <CompanyTable
        :key="filter.page"
        class="min-h-0 grow overflow-y-auto"
        :rows="list.data.data"
        :usual-currency="list.data.currencies[0]"
      />
      <UiPager
        :page="filter.page"
        :size="PAGE_SIZE"
        :total="list.data.total"
        @turn="change({ page: $event })"
      />
    </template>
  </section>
  <CompanyPane
    v-if="selectedId"
    :id="selectedId"
    :key="selectedId"
    :class="layout.fitsTwoPanes ? 'w-96 shrink-0 border-l' : 'grow'"
    @close="close"
  />
</template>
