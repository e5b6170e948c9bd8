<script setup lang="ts">
import { computed } from 'vue'
import type { GrantablePermission } from '#shared/companies/permissions'
import { useText } from '../../i18n/text'
import { useDesk } from '../companies/desk'
import { permissionGroups } from './permission-groups'

const { offered } = defineProps<{ offered: readonly GrantablePermission[]; readonly?: boolean }>()
const chosen = defineModel<string[]>({ required: true })
const t = useText()
const desk = useDesk()
const groups = computed(() => permissionGroups(t, offered))
</script>

<template>
  <div class="-mb-3 gap-6 sm:columns-2">
    <fieldset v-for="{ title, permissions } in groups" :key="title" class="break-inside-avoid pb-3">
      <legend class="text-xs font-medium text-muted">{{ title }}</legend>
      <label
        v-for="{ name, label } in permissions"
        :key="name"
        class="flex min-h-6 items-center gap-2"
      >
        <input
          v-model="chosen"
          type="checkbox"
          :value="name"
          :disabled="readonly || !desk.can(name)"
          class="accent-accent"
        />
        {{ label }}
      </label>
    </fieldset>
  </div>
  <p v-if="!readonly && !offered.every(desk.can)" class="text-xs text-muted">
    {{ t('permissions.onlyHeld') }}
  </p>
</template>
