<script setup lang="ts">
import { enumLabel } from '#shared/i18n/enums'
import type { ListedUser } from '#shared/operator/endpoints'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'

defineProps<{ user: ListedUser }>()
const t = useText()
const tones = { active: 'plain', blocked: 'danger', deleted: 'warning' } as const
</script>

<template>
  <UiChip v-if="user.is_operator" tone="accent">{{ t('operator.users.operator') }}</UiChip>
  <UiChip v-else :tone="tones[user.state]">{{ enumLabel(t, 'userState', user.state) }}</UiChip>
</template>
