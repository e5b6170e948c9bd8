<script setup lang="ts">
import { AtSign, Eye, MessageSquareText } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Activity } from '#shared/presence/presence'
import { problemsOf, type Problem } from '#shared/problems/problem'
import type { TicketDetail } from '#shared/tickets/bridge'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import type { ReplyActions } from '#shared/tickets/reply-actions'
import { useProblemText, useText } from '../../../i18n/text'
import { captionsOf, isShortcut } from '../../../ui/shortcuts'
import { RichText } from '../../../ui/text/rich-text'
import SuggestionList from '../../../ui/text/SuggestionList.vue'
import { useSuggestions } from '../../../ui/text/suggestions'
import UiButton from '../../../ui/UiButton.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiMarkdownTools from '../../../ui/UiMarkdownTools.vue'
import AttachButton from '../../attachments/AttachButton.vue'
import DraftTray from '../../attachments/DraftTray.vue'
import { useDraftFiles } from '../../attachments/use-draft-files'
import { useDraft } from '../../outbox/use-draft'
import DraftTranslationNote from '../../translation/DraftTranslationNote.vue'
import TranslateDraftButton from '../../translation/TranslateDraftButton.vue'
import { useDraftTranslation } from '../../translation/use-draft-translation'
import { contactNameOf } from '../contact-name'
import { useTicketActions } from '../use-ticket-actions'
import ActionChips from './ActionChips.vue'
import GapNotice from './GapNotice.vue'
import MentionedPeople from './MentionedPeople.vue'
import NoteText from './NoteText.vue'
import { offerWriting } from './offer-writing'
import { useDraftActions } from './use-draft-actions'
import { useGaps } from './use-gaps'
import { useMentions } from './use-mentions'
import { useSavedReplies } from './use-saved-replies'

const { detail, mode } = defineProps<{ detail: TicketDetail; mode: ComposerMode }>()
const emit = defineEmits<{ activity: [activity: Activity] }>()

const t = useText()
const describe = useProblemText()
const field = useTemplateRef<HTMLTextAreaElement>('field')
const actions = useTicketActions()
const ticketId = detail.ticket.id
const draftKey = composerDraftKey(mode, ticketId)
const { text, saveProblems, submit } = useDraft(draftKey)
const files = useDraftFiles(draftKey)
const sendProblems = shallowRef<readonly Problem[]>([])
const problems = computed(() => [...sendProblems.value, ...saveProblems.value])
const isEmpty = computed(() => text.value.trim() === '')
const isUnready = computed(() => files.isAdding || (isEmpty.value && files.list.length === 0))
const isPreviewing = ref(false)
const draftActions = mode === 'reply' ? useDraftActions(draftKey) : undefined
const translation = mode === 'reply' ? useDraftTranslation(draftKey, text) : undefined
const resolves = computed(() => draftActions?.current.resolve ?? false)
const { source: savedReplies, fallbackNotice } = useSavedReplies(() => detail, draftActions)
const sources = mode === 'note' ? [savedReplies, useMentions().source] : [savedReplies]
const suggestions = useSuggestions(() => field.value, sources)
const gaps = useGaps(
  () => text.value,
  () => field.value,
)

watch(isEmpty, (empty) => {
  if (!empty) return
  fallbackNotice.value = undefined
  emit('activity', 'viewing')
})

async function send(andResolve: boolean): Promise<void> {
  if (isUnready.value) return
  if (gaps.first) {
    gaps.select()
    return
  }
  sendProblems.value = []
  const extras = { actions: draftActions?.current }
  try {
    await submit((body) =>
      andResolve || resolves.value
        ? actions.sendAndResolve({ ticketId, mode, body }, extras)
        : actions.send({ ticketId, mode, body }, extras),
    )
  } catch (error) {
    sendProblems.value = problemsOf(error)
  }
}

offerWriting({ mode, isReady: () => !isUnready.value, send, begin: suggestions.begin })

function onInput(): void {
  sendProblems.value = []
  if (!isEmpty.value) emit('activity', mode === 'reply' ? 'replying' : 'noting')
}

function changeActions(changed: ReplyActions): void {
  draftActions?.set(changed)
  field.value?.focus()
}

function onKey(event: KeyboardEvent): void {
  if (suggestions.takeKey(event)) return
  if (isShortcut(event, 'send')) void send(false)
  else if (isShortcut(event, 'sendAndResolve')) void send(mode === 'reply')
  else if (event.key === 'Escape' && !event.isComposing) field.value?.blur()
}
</script>

<template>
  <span v-if="text && saveProblems.length === 0" class="absolute top-3 right-3 text-xs text-muted">
    {{ t('tickets.composer.saved') }}
  </span>
  <SuggestionList
    :suggestions
    class="absolute bottom-full left-0 mb-1.5 w-full max-w-xl"
    @point="suggestions.active = $event"
  />
  <textarea
    ref="field"
    v-model="text"
    v-bind="suggestions.fieldAttributes"
    dir="auto"
    aria-autocomplete="list"
    :aria-label="t(`tickets.composer.${mode}.label`)"
    :aria-invalid="sendProblems.length > 0"
    :placeholder="
      t(`tickets.composer.${mode}.placeholder`, { name: contactNameOf(t, detail.ticket) })
    "
    class="block field-sizing-content max-h-[35vh] min-h-20 w-full resize-none px-3 py-1.5 text-body outline-none"
    @keydown="onKey"
    @input="onInput"
  />
  <div v-if="isPreviewing && !isEmpty" class="mx-3 max-h-[25vh] overflow-y-auto border-t py-2">
    <NoteText v-if="mode === 'note'" :text />
    <RichText v-else :text markdown />
  </div>
  <DraftTray :files class="px-3 pt-1" />
  <GapNotice :gaps />
  <p v-if="fallbackNotice" role="status" class="px-3 pt-1.5 text-xs text-warning">
    {{ fallbackNotice }}
  </p>
  <DraftTranslationNote v-if="translation" :translation />
  <ActionChips v-if="draftActions" :actions="draftActions.current" @change="changeActions" />
  <MentionedPeople v-else :text />
  <p v-if="problems.length > 0" role="alert" class="px-3 text-danger">{{ describe(problems) }}</p>
  <div class="flex flex-wrap items-center gap-y-1 p-2.5 pl-1.5">
    <UiMarkdownTools :field />
    <AttachButton :files />
    <UiIconButton
      v-if="mode === 'note'"
      :icon="AtSign"
      :label="t('composer.mentions.insert')"
      @click="suggestions.begin('@')"
    />
    <UiIconButton
      v-else
      :icon="MessageSquareText"
      :label="t('composer.replies.insert')"
      @click="suggestions.begin('/')"
    />
    <TranslateDraftButton
      v-if="translation?.translator.isAllowed"
      :translation
      :contact-locale="detail.contact?.locale ?? null"
      :disabled="isEmpty"
      @chosen="field?.focus()"
    />
    <UiIconButton
      :icon="Eye"
      :label="t('tickets.composer.preview')"
      :aria-pressed="isPreviewing"
      @click="isPreviewing = !isPreviewing"
    />
    <div class="ml-auto flex gap-2">
      <UiButton
        v-if="mode === 'reply' && !resolves"
        :disabled="isUnready"
        :title="captionsOf('sendAndResolve')[0]"
        @click="send(true)"
      >
        {{ t('app.shortcut.sendAndResolve') }}
      </UiButton>
      <UiButton
        tone="primary"
        :disabled="isUnready"
        :title="captionsOf('send')[0]"
        @click="send(false)"
      >
        {{ t(resolves ? 'app.shortcut.sendAndResolve' : `tickets.composer.${mode}.send`) }}
      </UiButton>
    </div>
  </div>
</template>
