<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import type { ImportKind } from '#shared/transfer/vocabulary'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'

defineProps<{ kind: ImportKind }>()
const emit = defineEmits<{ picked: [file: File] }>()
const t = useText()
const desk = useDesk()
// Any file can be picked, so that a workbook gets its explanation.
const dialog = useFileDialog({ multiple: false, reset: true })

dialog.onChange((files) => {
  if (files?.[0]) emit('picked', files[0])
})
</script>

<template>
  <UiSetting :title="t(`importing.kinds.${kind}`)" :hint="t(`importing.pick.about.${kind}`)">
    <UiButton :icon="FileUp" :disabled="!desk.isOnline" @click="dialog.open()">
      {{ t(`importing.pick.button.${kind}`) }}
    </UiButton>
  </UiSetting>
</template>
