<script setup lang="ts">
import { computed } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { ListedUser } from '#shared/operator/endpoints'
import { useText } from '../../../i18n/text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiTable from '../../../ui/UiTable.vue'
import UiTime from '../../../ui/UiTime.vue'
import UserState from './UserState.vue'

defineProps<{
  users: readonly ListedUser[]
  selectedId?: string
  linkTo: (user: ListedUser) => RouteLocationRaw
}>()
const t = useText()

const columns = computed(
  () =>
    [
      { key: 'user', label: t('operator.users.user') },
      { key: 'state', label: t('operator.users.state'), class: 'w-32' },
      { key: 'companies', label: t('operator.users.companies'), class: 'w-28 @max-xl:hidden' },
      { key: 'seen', label: t('operator.users.lastSeen'), class: 'w-40 @max-md:hidden' },
      { key: 'joined', label: t('operator.users.joined'), class: 'w-32 @max-3xl:hidden' },
    ] as const,
)
</script>

<template>
  <UiTable :label="t('app.pages.users')" :columns :rows="users" :selected-id :link-to>
    <template #user="{ row }">
      <span class="flex items-center gap-2.5">
        <UiAvatar :name="row.name" />
        <span class="min-w-0">
          <bdi class="block truncate font-medium">{{ row.name }}</bdi>
          <span class="block truncate text-xs text-muted">{{ row.email }}</span>
        </span>
      </span>
    </template>
    <template #state="{ row }"><UserState :user="row" /></template>
    <template #companies="{ row }">{{ row.company_count }}</template>
    <template #seen="{ row }">
      <UiTime v-if="row.last_seen_at" :at="Date.parse(row.last_seen_at)" />
      <span v-else class="text-xs text-muted">{{ t('operator.users.never') }}</span>
    </template>
    <template #joined="{ row }"><UiTime :at="Date.parse(row.created_at)" as="day" /></template>
  </UiTable>
</template>
