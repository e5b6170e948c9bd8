<script setup lang="ts">
import { SearchX, UserPlus } from '@lucide/vue'
import { useFilter } from 'reka-ui'
import { computed, ref } from 'vue'
import { z } from 'zod'
import type { Member } from '#shared/companies/company'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import { useShortcut } from '../../ui/shortcuts'
import UiAction from '../../ui/UiAction.vue'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import { useRowKeys } from '../../ui/use-row-keys'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import MemberPane from './MemberPane.vue'
import MemberTable from './MemberTable.vue'
import SentInvitations from './SentInvitations.vue'

const t = useText()
const desk = useDesk()
const layout = useLayout()
const { contains } = useFilter({ sensitivity: 'base' })
const { filter, change } = useRouteFilter(
  z.object({ search: z.string().catch(''), member: z.string().catch('') }),
)
const isInviting = ref(false)

const selected = computed(() => desk.member(filter.value.member))
const found = computed(() =>
  desk.members.filter(({ name, email }) =>
    contains(`${name} ${email}`, filter.value.search.trim()),
  ),
)
const linkTo = ({ id }: Member) => ({
  query: { search: filter.value.search || undefined, member: id },
})
const close = () => change({ member: '' })

useShortcut('back', close)
useRowKeys(
  () => found.value,
  () => filter.value.member,
  ({ id }) => change({ member: id }),
)
</script>

<template>
  <div class="flex min-h-0 grow">
    <div v-show="layout.fitsTwoPanes || !selected" class="flex min-w-0 grow flex-col">
      <div class="flex shrink-0 items-center justify-between gap-2 border-b px-4 py-2.5">
        <UiSearchField
          class="w-72"
          :label="t('team.search')"
          :model-value="filter.search"
          @update:model-value="change({ search: $event })"
        />
        <UiAction
          v-if="desk.can('members.invite')"
          tone="primary"
          :icon="UserPlus"
          :disabled="!desk.isOnline"
          :label="t('invitations.invite.action')"
          @click="isInviting = true"
        />
      </div>
      <ServerNotice class="mx-4 mt-3" />
      <div class="min-h-0 grow overflow-y-auto pb-6">
        <MemberTable
          v-if="found.length > 0"
          :members="found"
          :selected-id="selected?.id"
          :link-to
        />
        <UiEmpty v-else-if="filter.search" :icon="SearchX" :title="t('team.noMatch')">
          <UiButton @click="change({ search: '' })">{{ t('team.clearSearch') }}</UiButton>
        </UiEmpty>
        <SentInvitations v-if="desk.can('members.invite')" v-model:inviting="isInviting" />
      </div>
    </div>
    <MemberPane
      v-if="selected"
      :key="selected.id"
      :member="selected"
      :class="layout.fitsTwoPanes ? 'w-96 shrink-0 border-l' : 'grow'"
      @close="close"
    />
  </div>
</template>
