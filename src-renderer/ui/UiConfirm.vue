<script setup lang="ts">
import { useText } from '../i18n/text'
import UiDialog from './UiDialog.vue'
import UiForm from './UiForm.vue'

/** Asks before something that cannot be undone. Everything else offers undo instead. */
const { action } = defineProps<{
  title: string
  warning: string
  submitLabel?: string
  action: () => Promise<unknown>
}>()
const emit = defineEmits<{ close: [] }>()
const t = useText()

async function confirm(): Promise<void> {
  await action()
  emit('close')
}
</script>

<template>
  <UiDialog open :title @update:open="emit('close')">
    <UiForm
      :action="confirm"
      :submit-label="submitLabel ?? t('app.delete')"
      danger
      @cancel="emit('close')"
    >
      <p>{{ warning }}</p>
    </UiForm>
  </UiDialog>
</template>
