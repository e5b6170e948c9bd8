<script setup lang="ts">
import { Bold, Code, Italic, Link } from '@lucide/vue'
import { useText } from '../i18n/text'
import { applyStyle } from './text/markdown-editing'
import UiIconButton from './UiIconButton.vue'

defineProps<{ field: HTMLTextAreaElement | null }>()
const t = useText()

const styles = [
  { style: 'bold', icon: Bold },
  { style: 'italic', icon: Italic },
  { style: 'code', icon: Code },
  { style: 'link', icon: Link },
] as const
</script>

<template>
  <UiIconButton
    v-for="{ style, icon } in styles"
    :key="style"
    :icon
    :label="t(`tickets.composer.styles.${style}`)"
    @click="field && applyStyle(field, style)"
  />
</template>
