<script setup lang="ts">
import { useRouter } from 'vue-router'
import type { UserDetail } from '#shared/operator/endpoints'
import { newRowId } from '#shared/sync/ids'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import UiDialog from '../../../ui/UiDialog.vue'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'
import { useFormDraft } from '../../outbox/use-form-draft'

const { user } = defineProps<{ user: UserDetail }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const router = useRouter()
const draftKey = `user-ticket:${user.id}`
const draft = useFormDraft(draftKey)

/** An ordinary ticket, since a user is a contact of the platform under the same id. */
async function create(): Promise<void> {
  const { title = '', body = '' } = draft.typed
  const ids = { ticketId: newRowId(), messageId: newRowId() }
  const contact = { newId: user.id, email: user.email }
  await core.mutate('ticket.create', { ...ids, title, body, contact }, draftKey)
  await router.push({ name: 'tickets', params: { view: 'all', id: ids.ticketId } })
}
</script>

<template>
  <UiDialog
    open
    wide
    :title="t('operator.users.ticket.title', { name: user.name })"
    @update:open="emit('close')"
  >
    <UiForm :action="create" :submit-label="t('tickets.new.create')" @cancel="emit('close')">
      <UiField v-bind="draft.field('title')" :label="t('app.field.title')" autocomplete="off" />
      <UiField
        v-bind="draft.field('body')"
        :label="t('app.field.body')"
        :hint="t('operator.users.ticket.hint')"
        multiline
      />
    </UiForm>
  </UiDialog>
</template>
