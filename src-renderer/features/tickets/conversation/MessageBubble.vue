<script setup lang="ts">
import { Clock, Languages, Lock } from '@lucide/vue'
import { computed } from 'vue'
import type { OutboxItem } from '#shared/outbox/bridge'
import { OPENING_POSITION, type Message } from '#shared/tickets/message'
import { MINUTE } from '#shared/time/clock'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { RichText } from '../../../ui/text/rich-text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiChip from '../../../ui/UiChip.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiTime from '../../../ui/UiTime.vue'
import FileList from '../../attachments/FileList.vue'
import UploadStatus from '../../attachments/UploadStatus.vue'
import { useDesk } from '../../companies/desk'
import TranslatedMessage from '../../translation/TranslatedMessage.vue'
import { useMessageTranslation } from '../../translation/use-message-translation'
import NoteText from '../composer/NoteText.vue'

const { message, contactName } = defineProps<{
  message: Message
  contactName: string
  pending?: OutboxItem
}>()
const emit = defineEmits<{ undo: [item: OutboxItem] }>()

const t = useText()
const desk = useDesk()
const formats = useFormats()
const translation = useMessageTranslation(() => message)
const isAgent = computed(() => message.author === 'agent')
const name = computed(() =>
  isAgent.value ? (message.authorName ?? t('tickets.agent')) : contactName,
)
const hasFiles = computed(() => message.attachments.length > 0)
const writtenEarlier = computed(() => {
  const { writtenAt, createdAt } = message
  return writtenAt !== null && writtenAt > 0 && createdAt - writtenAt > 5 * MINUTE
    ? writtenAt
    : undefined
})
</script>

<template>
  <article :aria-label="name" class="group flex gap-3">
    <UiAvatar :name />
    <div
      class="min-w-0 grow"
      :class="
        isAgent && [
          'rounded-lg border px-3 py-2.5',
          message.internal ? 'border-transparent bg-warning-tint' : 'bg-sunken',
        ]
      "
    >
      <div class="mb-0.5 flex min-h-[22px] flex-wrap items-center gap-x-2">
        <bdi class="truncate font-semibold">{{ name }}</bdi>
        <UiTime :at="message.createdAt" />
        <span v-if="writtenEarlier" class="text-xs text-muted">
          {{ t('tickets.writtenAt', { time: formats.moment(writtenEarlier) }) }}
        </span>
        <UiChip v-if="message.internal" tone="warning" :icon="Lock">{{
          t('tickets.internalNote')
        }}</UiChip>
        <template v-if="pending">
          <UiChip tone="warning" :icon="Clock">
            {{ t(desk.sync?.connection === 'online' ? 'tickets.sending' : 'tickets.sendsLater') }}
          </UiChip>
          <button
            v-if="pending.canDiscard && message.position !== OPENING_POSITION"
            type="button"
            class="text-xs font-medium text-accent hover:underline"
            @click="emit('undo', pending)"
          >
            {{ t('app.undo') }}
          </button>
          <UploadStatus v-if="hasFiles" :mutation-id="pending.id" />
        </template>
        <UiIconButton
          v-if="message.body && translation.translator.isAllowed"
          :icon="Languages"
          :label="t('translation.message.translate')"
          :aria-pressed="translation.isShown"
          class="-my-1 ml-auto opacity-0 group-hover:opacity-100 focus-visible:opacity-100 aria-pressed:opacity-100"
          @click="translation.isShown ? translation.hide() : translation.show()"
        />
      </div>
      <NoteText v-if="message.internal && message.body" :text="message.body" />
      <RichText v-else-if="message.body" :text="message.body" :markdown="isAgent" />
      <p v-else-if="!hasFiles" class="text-muted">{{ t('tickets.noDescription') }}</p>
      <TranslatedMessage :translation :markdown="isAgent" />
      <FileList :files="message.attachments" :message-id="message.id" class="mt-2" />
    </div>
  </article>
</template>
