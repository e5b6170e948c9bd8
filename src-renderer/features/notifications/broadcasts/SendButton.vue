<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed, nextTick, ref } from 'vue'
import { deliveryOf, stateOf } from '#shared/notifications/broadcast'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useShortcut } from '../../../ui/shortcuts'
import UiButton from '../../../ui/UiButton.vue'
import { useDesk } from '../../companies/desk'
import { useEditor } from './editor'
import SendDialog from './SendDialog.vue'

const t = useText()
const desk = useDesk()
const formats = useFormats()
const editor = useEditor()
const isConfirming = ref(false)

const isOngoing = computed(() => deliveryOf(editor.broadcast) === 'ongoing')
const size = computed(() => editor.count?.size ?? 0)
const canResend = computed(
  () =>
    !isOngoing.value &&
    ['active', 'scheduled'].includes(stateOf(editor.broadcast, formats.value.now())),
)
const isEnabled = computed(
  () => editor.count?.isLoading === false && (size.value > 0 || isOngoing.value),
)
const label = computed(() => {
  if (!editor.isDraft) return t('broadcasts.resend.open')
  if (size.value === 0)
    return t(isOngoing.value ? 'broadcasts.send.openOngoing' : 'broadcasts.send.nobody')
  return t('broadcasts.send.open', { count: size.value, size: formats.value.number(size.value) })
})

/** Leads to the first mistake, if there is one, before it asks. */
async function begin(): Promise<void> {
  if (!isEnabled.value) return
  // A date that is half typed is noticed when its field is left.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur()
  if (editor.isDraft) await editor.words.save()
  const { mistakes, words, stuck } = editor
  mistakes.isChecked = true
  if (mistakes.wording.length > 0) editor.locale = editor.broadcast.defaultLocale
  isConfirming.value = !mistakes.exist && words.problems.length + stuck.length === 0
  await nextTick()
  document
    .querySelector<HTMLElement>('main :is([data-stuck], [aria-invalid=true], [data-mistake])')
    ?.focus()
}

useShortcut('send', begin, { when: () => editor.isDraft && desk.can('broadcasts.send') })
</script>

<template>
  <UiButton
    v-if="(editor.isDraft || canResend) && desk.can('broadcasts.send')"
    :icon="Send"
    :tone="editor.isDraft ? 'primary' : 'plain'"
    :disabled="!isEnabled"
    class="ml-1.5 tabular-nums"
    @click="begin"
  >
    {{ label }}
  </UiButton>
  <SendDialog v-if="isConfirming" :size @close="isConfirming = false" />
</template>
