<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'

const emit = defineEmits<{ back: [] }>()
const t = useText()
const message = useTemplateRef<HTMLElement>('message')

// It takes the place of a form, whose focus would otherwise be lost.
onMounted(() => message.value?.focus())
</script>

<template>
  <div class="flex flex-col gap-3.5">
    <div ref="message" tabindex="-1" class="flex flex-col gap-2 wrap-anywhere outline-none">
      <slot />
    </div>
    <UiButton class="self-end" @click="emit('back')">{{ t('accounts.backToSignIn') }}</UiButton>
  </div>
</template>
