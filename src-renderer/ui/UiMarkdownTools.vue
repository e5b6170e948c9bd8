<script setup lang="ts">
import { Bold, Code, Italic, Link } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { useText } from '../i18n/text'
import { isShortcut } from './shortcuts'
import { applyStyle } from './text/markdown-editing'
import UiIconButton from './UiIconButton.vue'

const { field } = defineProps<{ field: HTMLTextAreaElement | null }>()
const t = useText()

const styles = [
  { style: 'bold', icon: Bold },
  { style: 'italic', icon: Italic },
  { style: 'code', icon: Code },
  { style: 'link', icon: Link },
] as const

useEventListener(
  () => field,
  'keydown',
  (event) => {
    const style = (['bold', 'italic'] as const).find((name) => isShortcut(event, name))
    if (!style || !field) return
    event.preventDefault()
    applyStyle(field, style)
  },
)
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
