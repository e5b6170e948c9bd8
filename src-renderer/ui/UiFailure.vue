<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import type { Problem } from '#shared/problems/problem'
import { useProblemText, useText } from '../i18n/text'
import UiEmpty from './UiEmpty.vue'

defineProps<{ problems: readonly Problem[] }>()
const t = useText()
const describe = useProblemText()
</script>

<template>
  <UiEmpty
    role="alert"
    :icon="TriangleAlert"
    :title="t('app.cannotShow')"
    :hint="describe(problems)"
  />
</template>
