<script setup lang="ts">
import { Eye, Pencil, Plus, Trash2 } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Role } from '#shared/companies/role'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiAction from '../../ui/UiAction.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import { permissionGroups } from './permission-groups'
import RoleDialog from './RoleDialog.vue'
import { useAuthority } from './use-authority'

const t = useText()
const core = useCore()
const desk = useDesk()
const { holdsAllOf } = useAuthority()
const opened = shallowRef<{ role?: Role; readonly?: boolean }>()
const deleting = shallowRef<Role>()

const rows = computed(() =>
  desk.roles.map((role) => ({
    role,
    holders: desk.members.filter(({ roleIds }) => roleIds.includes(role.id)).length,
    modules: permissionGroups(t, role.permissions)
      .map(({ title }) => title)
      .join(', '),
    isEditable: desk.isOnline && desk.can('members.manage') && holdsAllOf(role),
  })),
)

async function remove(): Promise<void> {
  if (deleting.value) await core.call('roles.delete', { id: deleting.value.id })
}
</script>

<template>
  <UiColumn>
    <ServerNotice />
    <UiSection :title="t('team.roles.title')" :hint="t('team.roles.hint')">
      <div
        v-for="{ role, holders, modules, isEditable } in rows"
        :key="role.id"
        class="flex items-center gap-1"
      >
        <div class="min-w-0 grow">
          <p class="truncate font-medium">
            <bdi>{{ role.name }}</bdi>
          </p>
          <p class="truncate text-xs text-muted">
            {{
              t(role.permissions.length > 0 ? 'permissions.count' : 'permissions.countNone', {
                count: role.permissions.length,
              })
            }}
            <template v-if="modules">· {{ modules }}</template>
          </p>
        </div>
        <span class="shrink-0 px-3 text-xs text-muted">{{
          t(holders > 0 ? 'team.roles.members' : 'team.roles.noMembers', { count: holders })
        }}</span>
        <UiIconButton
          :icon="isEditable ? Pencil : Eye"
          :label="t(isEditable ? 'team.roles.edit' : 'team.roles.view', { name: role.name })"
          @click="opened = { role, readonly: !isEditable }"
        />
        <UiIconButton
          v-if="desk.can('members.manage')"
          :icon="Trash2"
          :label="t(holders > 0 ? 'team.roles.inUse' : 'team.roles.delete', { name: role.name })"
          :disabled="!isEditable || holders > 0"
          @click="deleting = role"
        />
      </div>
      <p v-if="rows.length === 0" class="text-muted">{{ t('team.roles.none') }}</p>
      <div v-if="desk.can('members.manage')">
        <UiAction
          :icon="Plus"
          :disabled="!desk.isOnline"
          :label="t('team.roles.new')"
          @click="opened = {}"
        />
      </div>
    </UiSection>
    <RoleDialog v-if="opened" v-bind="opened" @close="opened = undefined" />
    <UiConfirm
      v-if="deleting"
      :title="t('team.roles.deleteTitle', { name: deleting.name })"
      :warning="t('team.roles.deleteWarning')"
      :action="remove"
      @close="deleting = undefined"
    />
  </UiColumn>
</template>
