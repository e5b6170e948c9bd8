<script setup lang="ts">
import { useText } from '../../../i18n/text'
import UiTime from '../../../ui/UiTime.vue'

defineProps<{ at: string | null }>()
const t = useText()
</script>

<template>
  <UiTime v-if="at" :at="Date.parse(at)" as="age" />
  <span v-else class="text-xs text-muted">{{ t('billing.companies.neverActive') }}</span>
</template>
