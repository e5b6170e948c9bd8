<script setup lang="ts">
import { Paperclip } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { useText } from '../../i18n/text'
import { useShortcut } from '../../ui/shortcuts'
import UiButton from '../../ui/UiButton.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import type { DraftFiles } from './use-draft-files'

const { files, inForm } = defineProps<{ files: DraftFiles; inForm?: boolean }>()

const t = useText()
const picker = useFileDialog({ multiple: true, reset: true })
const choose = () => picker.open()
picker.onChange((chosen) => {
  if (chosen?.length) void files.add([...chosen])
})
if (!inForm) useShortcut('attach', choose)
</script>

<template>
  <UiButton v-if="inForm" :icon="Paperclip" @click="choose">{{ t('attachments.attach') }}</UiButton>
  <UiIconButton
    v-else
    :icon="Paperclip"
    :label="t('attachments.attach')"
    shortcut="attach"
    @click="choose"
  />
</template>
