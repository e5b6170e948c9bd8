<script setup lang="ts">
import type { Attachment } from '#shared/attachments/attachment'
import { useText } from '../../i18n/text'
import FileCard from './FileCard.vue'

defineProps<{ files: readonly Attachment[]; messageId?: string; removable?: boolean }>()
const emit = defineEmits<{ remove: [id: string] }>()
const t = useText()
</script>

<template>
  <ul
    v-if="files.length > 0"
    :aria-label="t('attachments.list')"
    class="flex flex-wrap items-start gap-2"
  >
    <FileCard
      v-for="file in files"
      :key="file.id"
      :file
      :message-id
      :removable
      @remove="emit('remove', file.id)"
    />
  </ul>
</template>
