<script setup lang="ts">
import { UserSearch } from '@lucide/vue'
import { z } from 'zod'
import { userStates } from '#shared/accounts/block'
import { enumOptions } from '#shared/i18n/enums'
import { USER_PAGE_SIZE } from '#shared/operator/endpoints'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiPager from '../../ui/UiPager.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import ServerNotice from '../sync/ServerNotice.vue'
import UserPane from './users/UserPane.vue'
import UserTable from './users/UserTable.vue'
import { useOpenRow } from './use-open-row'

const t = useText()
const layout = useLayout()
const { filter, selectedId, change, clear, opening } = useRouteFilter(
  z.object({
    search: z.string().catch(''),
    state: z.enum(userStates).optional().catch(undefined),
    page: z.coerce.number().int().min(1).catch(1),
  }),
)
const users = useServer('users.list', filter, ['contact'])
const close = useOpenRow(() => users.data?.data, { selectedId, opening })
</script>

<template>
  <section
    v-show="layout.fitsTwoPanes || !selectedId"
    :aria-label="t('app.pages.users')"
    class="flex min-w-0 grow flex-col"
  >
    <UiPageHeader :title="t('app.pages.users')" />
    <div class="flex shrink-0 flex-col gap-2 border-b px-4 py-2.5">
      <div class="flex flex-wrap gap-2">
        <UiSearchField
          class="max-w-80 grow"
          :label="t('operator.users.search')"
          :model-value="filter.search"
          @update:model-value="change({ search: $event })"
        />
        <UiSelect
          layout="bare"
          :label="t('operator.users.state')"
          :options="[
            { value: undefined, label: t('operator.users.anyState') },
            ...enumOptions(t, 'userState'),
          ]"
          :model-value="filter.state"
          @update:model-value="change({ state: $event })"
        />
      </div>
      <ServerNotice :of="users" />
    </div>
    <UiEmpty
      v-if="users.data?.total === 0"
      :icon="UserSearch"
      :title="t('operator.users.empty.title')"
      :hint="t('operator.users.empty.hint')"
    >
      <UiButton @click="clear">{{ t('operator.users.empty.clear') }}</UiButton>
    </UiEmpty>
    <template v-else-if="users.data">
      <UserTable
        :key="users.data.page"
        class="grow overflow-y-auto"
        :users="users.data.data"
        :selected-id
        :link-to="({ id }) => opening(id)"
      />
      <UiPager
        :page="users.data.page"
        :size="USER_PAGE_SIZE"
        :total="users.data.total"
        @turn="change({ page: $event })"
      />
    </template>
  </section>
  <UserPane
    v-if="selectedId"
    :id="selectedId"
    :key="selectedId"
    :class="layout.fitsTwoPanes ? 'w-96 shrink-0 border-l' : 'grow'"
    @close="close"
  />
</template>
