<script setup lang="ts">
import { computed } from 'vue'
import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import type { TicketDetail } from '#shared/tickets/bridge'
import { bodyField, OPENING_POSITION } from '#shared/tickets/message'
import { titleField } from '#shared/tickets/ticket'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'
import { useFormDraft } from '../../outbox/use-form-draft'

const { detail } = defineProps<{ detail: TicketDetail }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const core = useCore()
const ticketId = detail.ticket.id
const draft = useFormDraft(`edit:${ticketId}`)
const opening = computed(() =>
  detail.messages.find(({ position }) => position === OPENING_POSITION),
)
const edits = z.object({ title: titleField, body: bodyField }).partial()

function cancel(): void {
  draft.discard()
  emit('close')
}

/** Only a field that was typed in is sent, so a colleague's edit of the other one holds. */
async function save(): Promise<void> {
  const { title, body } = validate(edits, draft.typed)
  if (title !== undefined) await core.mutate('ticket.setTitle', { ticketId, title })
  if (body !== undefined) await core.mutate('ticket.editOpening', { ticketId, body })
  draft.clear()
  emit('close')
}
</script>

<template>
  <UiForm :action="save" :submit-label="t('app.save')" @cancel="cancel">
    <UiField
      v-bind="draft.field('title', detail.ticket.title)"
      :label="t('app.field.title')"
      autocomplete="off"
    />
    <UiField
      v-if="opening"
      v-bind="draft.field('body', opening.body)"
      :label="t('tickets.edit.opening')"
      :hint="t('tickets.edit.hint')"
      multiline
    />
  </UiForm>
</template>
