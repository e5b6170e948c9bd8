<script setup lang="ts">
import { wordingIn } from '#shared/notifications/wording'
import type { OutboxItem } from '#shared/outbox/bridge'
import { useCore } from '../../../../bridge/core'
import { useText } from '../../../../i18n/text'
import { useToasts } from '../../../../ui/toasts'
import UiButton from '../../../../ui/UiButton.vue'
import { useEditor } from '../editor'
import { refusedTexts } from './refused-text'

const { item } = defineProps<{ item: OutboxItem }>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const editor = useEditor()

/** Types the text into its fields again. A send that waited with it must be confirmed anew. */
async function take(keepsOther: boolean): Promise<void> {
  const edits = refusedTexts(item).map((edit) => ({
    ...edit,
    other: wordingIn(editor.broadcast.wordings, edit.locale)[edit.field],
  }))
  for (const { locale, field, text, other } of edits) {
    const both = [other, text].filter(Boolean).join(field === 'body' ? '\n\n' : ' ')
    editor.words.type(locale, field, keepsOther ? both : text)
    editor.locale = locale
  }
  const ids = await core.command('outbox.discard', { id: item.id })
  toasts.show({
    text: t('broadcasts.refused.taken'),
    async undo() {
      for (const { locale, field, other } of edits) editor.words.type(locale, field, other)
      await editor.words.save()
      await core.command('outbox.restore', { ids: ids.slice(0, 1) })
    },
  })
}
</script>

<template>
  <UiButton @click="toasts.attempt(take(false))">{{ t('broadcasts.refused.useMine') }}</UiButton>
  <UiButton tone="primary" @click="toasts.attempt(take(true))">{{
    t('broadcasts.refused.keepBoth')
  }}</UiButton>
</template>
