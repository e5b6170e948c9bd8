<script setup lang="ts">
import { Check, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Member } from '#shared/companies/company'
import { grantablePermissions } from '#shared/companies/permissions'
import { enumOptions } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import UiNotice from '../../ui/UiNotice.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'
import { permissionGroups } from './permission-groups'
import RoleChecklist from './RoleChecklist.vue'
import { useAuthority } from './use-authority'
import { useMemberRights } from './use-member-rights'

const { saved } = defineProps<{ saved: Member }>()
const t = useText()
const desk = useDesk()
const { owns, isOutrankedBy } = useAuthority()
const { member, explain, setRole, setException } = useMemberRights(() => saved)

const isManaged = computed(() => desk.can('members.manage') && !owns(saved))
const isEditable = computed(() => isManaged.value && !isOutrankedBy(saved))
const options = computed(() => enumOptions(t, 'exception'))
const groups = computed(() =>
  permissionGroups(t, grantablePermissions).map(({ title, permissions }) => ({
    title,
    permissions: permissions.map((permission) => ({ ...permission, ...explain(permission.name) })),
  })),
)
</script>

<template>
  <p v-if="owns(saved)" class="text-muted">{{ t('team.member.ownerHint') }}</p>
  <template v-else>
    <UiNotice v-if="isManaged && !isEditable" tone="warning">{{
      t('team.member.outranks', { name: saved.name })
    }}</UiNotice>
    <RoleChecklist
      :chosen="member.roleIds"
      :disabled="!isEditable || !desk.isOnline"
      @set="setRole"
    />
  </template>
  <section :aria-label="t('team.member.permissions')">
    <h3 class="font-medium">{{ t('team.member.permissions') }}</h3>
    <template v-for="{ title, permissions } in groups" :key="title">
      <h4 class="mt-3 border-b pb-1 text-xs font-medium text-muted">{{ title }}</h4>
      <ul>
        <li
          v-for="{ name, label, isAllowed, source, exception } in permissions"
          :key="name"
          class="flex items-center gap-2.5 py-1"
        >
          <component
            :is="isAllowed ? Check : X"
            aria-hidden="true"
            :class="isAllowed ? 'text-accent' : exception === 'none' ? 'text-muted' : 'text-danger'"
          />
          <div class="min-w-0 grow">
            <p :class="{ 'text-muted': !isAllowed }">{{ label }}</p>
            <span class="sr-only">{{
              t(isAllowed ? 'permissions.allowed' : 'permissions.denied')
            }}</span>
            <p
              class="text-xs wrap-anywhere"
              :class="exception === 'none' ? 'text-muted' : 'text-warning'"
            >
              {{ source }}
            </p>
          </div>
          <fieldset
            v-if="isEditable"
            :disabled="!desk.isOnline || !desk.can(name)"
            class="w-28 min-w-0 shrink-0"
          >
            <UiSelect
              layout="filling"
              :label
              :options
              :model-value="exception"
              @update:model-value="setException(name, $event)"
            />
          </fieldset>
        </li>
      </ul>
    </template>
  </section>
</template>
