<script setup lang="ts">
import { Paperclip } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { FILES_PER_MESSAGE, SIZE_LIMIT_MB } from '#shared/attachments/limits'
import { useProblemText, useText } from '../../i18n/text'
import FileList from './FileList.vue'
import type { DraftFiles } from './use-draft-files'
import { useIncomingFiles } from './use-incoming-files'

/** While files are dragged over the window, it covers its nearest positioned ancestor. */
const { files } = defineProps<{ files: DraftFiles }>()

const t = useText()
const describe = useProblemText()
const tray = useTemplateRef<HTMLElement>('tray')
const isDragging = useIncomingFiles(tray, files.add)

/** The button that had the focus goes with its file. */
async function remove(id: string): Promise<void> {
  await files.remove(id)
  tray.value?.parentElement?.querySelector('textarea')?.focus()
}
</script>

<template>
  <div ref="tray" class="flex flex-col gap-1.5 empty:hidden">
    <FileList
      :files="files.list"
      removable
      class="max-h-28 overflow-y-auto p-0.5"
      @remove="remove"
    />
    <p v-if="files.isAdding" role="status" class="text-muted">{{ t('attachments.adding') }}</p>
    <p v-if="files.problems.length > 0" role="alert" class="wrap-anywhere text-danger">
      {{ describe(files.problems) }}
    </p>
    <div
      v-if="isDragging"
      class="pointer-events-none absolute -inset-px z-10 flex flex-col items-center justify-center gap-1 rounded-lg border border-dashed border-accent bg-accent-tint text-accent"
    >
      <span class="flex items-center gap-1.5 font-semibold">
        <Paperclip /> {{ t('attachments.drop') }}
      </span>
      {{ t('attachments.dropHint', { count: FILES_PER_MESSAGE, limit: SIZE_LIMIT_MB }) }}
    </div>
  </div>
</template>
