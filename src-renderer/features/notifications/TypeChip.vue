<script setup lang="ts">
import { enumLabel } from '#shared/i18n/enums'
import type { NotificationType } from '#shared/notifications/broadcast'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ type: NotificationType }>()
const t = useText()
</script>

<template>
  <UiChip :tone="type === 'warning' ? 'warning' : 'plain'">{{
    enumLabel(t, 'notificationType', type)
  }}</UiChip>
</template>
