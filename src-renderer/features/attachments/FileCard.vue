<script setup lang="ts">
import { CloudOff, Download, FileText, Image, X } from '@lucide/vue'
import { useElementVisibility } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Attachment } from '#shared/attachments/attachment'
import { isImage } from '#shared/attachments/file-type'
import { PREVIEW_LIMIT } from '#shared/attachments/limits'
import { sizeText } from '#shared/attachments/size-text'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import { useFileContent } from './use-file-content'

const { file, messageId } = defineProps<{
  file: Attachment
  /** Left out for a file that is still in the outbox, which then takes less room. */
  messageId?: string
  removable?: boolean
}>()
const emit = defineEmits<{ remove: [] }>()

const t = useText()
const desk = useDesk()
const toasts = useToasts()
const { locale } = useI18n({ useScope: 'global' })
const { imageUrl, isLoading, problems, isOffline, loadImage, save } = useFileContent(
  file,
  messageId,
)
const isInView = useElementVisibility(useTemplateRef('card'))
const isViewing = ref(false)
/** It began like an image, but cannot be drawn. */
const isBroken = ref(false)
const isPicture = computed(() => isImage(file) && !isBroken.value)
const isPreviewed = computed(() => isPicture.value && file.size <= PREVIEW_LIMIT)
const isLarge = computed(() => isPreviewed.value && messageId !== undefined)
const icon = computed(() => (isOffline.value ? CloudOff : isPicture.value ? Image : FileText))
const caption = computed(() => {
  if (isOffline.value) return t('attachments.notDownloaded')
  const isFetching = isLoading.value && !isPreviewed.value
  return isFetching ? t('attachments.downloading') : sizeText(file.size, locale.value)
})

watch([isInView, () => desk.sync?.connection === 'online'], () => {
  if (isInView.value && isPreviewed.value) void loadImage()
})

async function open(): Promise<void> {
  await (isPicture.value ? loadImage() : save())
  if (isOffline.value) toasts.show({ text: t('attachments.notDownloadedHint') })
  else if (problems.value.length > 0) toasts.show({ problems: problems.value })
  else isViewing.value = isPicture.value
}
</script>

<template>
  <li ref="card" class="flex w-52 max-w-full items-center rounded-sm border bg-page">
    <button
      type="button"
      :title="file.name"
      class="relative flex min-w-0 grow overflow-hidden rounded-sm text-left hover:bg-hover"
      :class="isLarge ? 'flex-col' : 'items-center'"
      @click="open"
    >
      <span class="sr-only">{{ t(isPicture ? 'attachments.view' : 'attachments.save') }}</span>
      <span
        class="grid shrink-0 place-items-center overflow-hidden text-muted"
        :class="isLarge ? 'h-32 w-full border-b bg-sunken' : 'ml-1.5 size-8 rounded-sm bg-hover'"
      >
        <img
          v-if="imageUrl && isPicture"
          :src="imageUrl"
          alt=""
          draggable="false"
          class="size-full min-h-0 object-cover object-top"
          @error="isBroken = true"
        />
        <component :is="icon" v-else />
      </span>
      <span class="flex max-w-full min-w-0 flex-col px-2 py-1">
        <bdi class="truncate font-medium">{{ file.name }}</bdi>
        <span class="truncate text-xs text-muted">{{ caption }}</span>
      </span>
    </button>
    <UiIconButton
      v-if="removable"
      :icon="X"
      :label="t('attachments.remove', { name: file.name })"
      class="mx-1"
      @click="emit('remove')"
    />
    <UiDialog v-if="isPicture" v-model:open="isViewing" :title="file.name" fitted>
      <img :src="imageUrl" :alt="file.name" class="min-h-0 self-center object-contain" />
      <div class="flex shrink-0 items-center justify-between gap-4 pt-3 text-muted">
        {{ sizeText(file.size, locale) }}
        <UiButton :icon="Download" class="text-text" @click="save">
          {{ t('attachments.save') }}
        </UiButton>
      </div>
    </UiDialog>
  </li>
</template>
