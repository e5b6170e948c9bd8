<script setup lang="ts">
import { computed } from 'vue'
import { stateOf, type Visibility } from '#shared/notifications/broadcast'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiChip from '../../../ui/UiChip.vue'

const { broadcast } = defineProps<{ broadcast: Visibility }>()
const t = useText()
const formats = useFormats()
const state = computed(() => stateOf(broadcast, formats.value.now()))
const tones = {
  draft: 'plain',
  sending: 'warning',
  scheduled: 'warning',
  active: 'accent',
  expired: 'plain',
  withdrawn: 'plain',
} as const
</script>

<template>
  <UiChip :tone="tones[state]">{{ t(`broadcasts.states.${state}`) }}</UiChip>
</template>
