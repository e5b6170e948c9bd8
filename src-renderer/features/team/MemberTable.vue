<script setup lang="ts">
import { Crown } from '@lucide/vue'
import { computed } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { Member } from '#shared/companies/company'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiChip from '../../ui/UiChip.vue'
import UiTable from '../../ui/UiTable.vue'
import UiTime from '../../ui/UiTime.vue'
import { useDesk } from '../companies/desk'
import { useAuthority } from './use-authority'

defineProps<{
  members: readonly Member[]
  selectedId?: string
  linkTo: (member: Member) => RouteLocationRaw
}>()
const t = useText()
const desk = useDesk()
const { owns } = useAuthority()

const columns = computed(
  () =>
    [
      { key: 'name', label: t('team.columns.name') },
      { key: 'roles', label: t('team.columns.roles'), class: '@max-md:hidden' },
      { key: 'joined', label: t('team.columns.joined'), class: 'w-32 @max-3xl:hidden' },
    ] as const,
)

const rolesOf = ({ roleIds }: Member) => desk.roles.filter(({ id }) => roleIds.includes(id))
const exceptionsOf = ({ grants, revocations }: Member) => grants.length + revocations.length
</script>

<template>
  <UiTable :label="t('app.pages.members')" :columns :rows="members" :selected-id :link-to>
    <template #name="{ row }">
      <span class="flex items-center gap-2.5">
        <UiAvatar :name="row.name" />
        <span class="min-w-0">
          <span class="block truncate font-medium">
            <bdi>{{ row.name }}</bdi>
            <span v-if="row.id === desk.me?.id" class="ml-1.5 text-xs font-normal text-muted">{{
              t('team.you')
            }}</span>
          </span>
          <span class="block truncate text-xs text-muted">{{ row.email }}</span>
        </span>
      </span>
    </template>
    <template #roles="{ row }">
      <UiChip v-if="desk.isPlatform" tone="accent">{{ t('team.operator') }}</UiChip>
      <UiChip v-else-if="owns(row)" tone="accent" :icon="Crown">{{ t('team.owner') }}</UiChip>
      <span v-else class="flex flex-wrap items-center gap-1">
        <UiChip v-for="role in rolesOf(row)" :key="role.id">{{ role.name }}</UiChip>
        <span v-if="row.roleIds.length === 0" class="text-muted">{{ t('team.noRole') }}</span>
        <UiChip v-if="exceptionsOf(row) > 0" tone="warning">{{
          t('team.exceptions', { count: exceptionsOf(row) })
        }}</UiChip>
      </span>
    </template>
    <template #joined="{ row }"><UiTime :at="row.createdAt" as="day" /></template>
  </UiTable>
</template>
