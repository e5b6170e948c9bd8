<script setup lang="ts">
import type { NotificationType } from '#shared/notifications/broadcast'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ type: NotificationType }>()
const t = useText()
</script>

<template>
  <UiChip :tone="type === 'warning' ? 'warning' : 'plain'">{{
    t(`broadcasts.types.${type}`)
  }}</UiChip>
</template>
