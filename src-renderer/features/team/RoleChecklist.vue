<script setup lang="ts">
import { useText } from '../../i18n/text'
import { useDesk } from '../companies/desk'
import { useAuthority } from './use-authority'

defineProps<{ chosen: readonly string[]; disabled?: boolean }>()
const emit = defineEmits<{ set: [roleId: string, isChosen: boolean] }>()
const t = useText()
const desk = useDesk()
const { holdsAllOf } = useAuthority()
</script>

<template>
  <fieldset :disabled class="min-w-0">
    <legend class="mb-1 font-medium">{{ t('team.roles.title') }}</legend>
    <div class="grid grid-cols-2 gap-x-4">
      <label
        v-for="role in desk.roles"
        :key="role.id"
        class="flex min-h-7 items-center gap-2 has-disabled:text-muted"
      >
        <input
          type="checkbox"
          class="accent-accent"
          :checked="chosen.includes(role.id)"
          :disabled="!holdsAllOf(role) && !chosen.includes(role.id)"
          @change="emit('set', role.id, !chosen.includes(role.id))"
        />
        <bdi class="truncate">{{ role.name }}</bdi>
      </label>
    </div>
    <p v-if="desk.roles.length === 0" class="text-muted">{{ t('team.roles.none') }}</p>
    <p v-else-if="!disabled && !desk.roles.every(holdsAllOf)" class="mt-1 text-xs text-muted">
      {{ t('permissions.onlyHeld') }}
    </p>
  </fieldset>
</template>
