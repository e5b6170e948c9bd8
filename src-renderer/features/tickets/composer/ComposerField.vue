<script setup lang="ts">
import { Eye } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import type { TicketDetail } from '#shared/tickets/bridge'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import { useProblemText, useText } from '../../../i18n/text'
import { captionsOf, isShortcut } from '../../../ui/shortcuts'
import { RichText } from '../../../ui/text/rich-text'
import UiButton from '../../../ui/UiButton.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiMarkdownTools from '../../../ui/UiMarkdownTools.vue'
import AttachButton from '../../attachments/AttachButton.vue'
import DraftTray from '../../attachments/DraftTray.vue'
import { useDraftFiles } from '../../attachments/use-draft-files'
import { useDraft } from '../../outbox/use-draft'
import { contactNameOf } from '../contact-name'
import { useTicketActions } from '../use-ticket-actions'

const { detail, mode } = defineProps<{ detail: TicketDetail; mode: ComposerMode }>()

const t = useText()
const describe = useProblemText()
const field = useTemplateRef<HTMLTextAreaElement>('field')
const actions = useTicketActions()
const { text, saveProblems, submit } = useDraft(composerDraftKey(mode, detail.ticket.id))
const files = useDraftFiles(composerDraftKey(mode, detail.ticket.id))
const sendProblems = shallowRef<readonly Problem[]>([])
const problems = computed(() => [...sendProblems.value, ...saveProblems.value])
const isEmpty = computed(() => text.value.trim() === '')
const isUnready = computed(() => files.isAdding || (isEmpty.value && files.list.length === 0))
const isPreviewing = ref(false)

async function send(andResolve: boolean): Promise<void> {
  if (isUnready.value) return
  sendProblems.value = []
  try {
    await submit((body) => (andResolve ? actions.sendAndResolve(body) : actions.send(mode, body)))
  } catch (error) {
    sendProblems.value = problemsOf(error)
  }
}

function onKey(event: KeyboardEvent): void {
  if (isShortcut(event, 'send')) void send(false)
  else if (isShortcut(event, 'sendAndResolve')) void send(mode === 'reply')
  else if (event.key === 'Escape' && !event.isComposing) field.value?.blur()
}
</script>

<template>
  <span v-if="text && saveProblems.length === 0" class="absolute top-3 right-3 text-xs text-muted">
    {{ t('tickets.composer.saved') }}
  </span>
  <textarea
    ref="field"
    v-model="text"
    dir="auto"
    :aria-label="t(`tickets.composer.${mode}.label`)"
    :aria-invalid="sendProblems.length > 0"
    :placeholder="
      t(`tickets.composer.${mode}.placeholder`, { name: contactNameOf(t, detail.ticket) })
    "
    class="block field-sizing-content max-h-[35vh] min-h-20 w-full resize-none px-3 py-1.5 text-body outline-none"
    @keydown="onKey"
    @input="sendProblems = []"
  />
  <RichText
    v-if="isPreviewing && !isEmpty"
    :text
    markdown
    class="mx-3 max-h-[25vh] overflow-y-auto border-t py-2"
  />
  <DraftTray :files class="px-3 pt-1" />
  <p v-if="problems.length > 0" role="alert" class="px-3 text-danger">{{ describe(problems) }}</p>
  <div class="flex flex-wrap items-center gap-y-1 p-2.5 pl-1.5">
    <UiMarkdownTools :field />
    <AttachButton :files />
    <UiIconButton
      :icon="Eye"
      :label="t('tickets.composer.preview')"
      :aria-pressed="isPreviewing"
      @click="isPreviewing = !isPreviewing"
    />
    <div class="ml-auto flex gap-2">
      <UiButton
        v-if="mode === 'reply'"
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
        {{ t(`tickets.composer.${mode}.send`) }}
      </UiButton>
    </div>
  </div>
</template>
