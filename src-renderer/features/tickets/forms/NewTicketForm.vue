<script setup lang="ts">
import { until } from '@vueuse/core'
import { computed, useId } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { newRowId } from '#shared/sync/ids'
import { priorities } from '#shared/tickets/ticket'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import UiButton from '../../../ui/UiButton.vue'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import AttachButton from '../../attachments/AttachButton.vue'
import DraftTray from '../../attachments/DraftTray.vue'
import { useDraftFiles } from '../../attachments/use-draft-files'
import { useFormDraft } from '../../outbox/use-form-draft'

const emit = defineEmits<{ created: [id: string] }>()
const DRAFT_KEY = 'new-ticket'

const t = useText()
const core = useCore()
const listId = useId()
const draft = useFormDraft(DRAFT_KEY)
const files = useDraftFiles(DRAFT_KEY)
const email = computed(() => draft.typed['contact.email'] ?? '')
const priority = computed(
  () => priorities.find((known) => known === draft.typed.priority) ?? 'standard',
)
const { data: suggestions } = useQuery('contacts.suggest', () => ({ text: email.value }))
const known = computed(() =>
  suggestions.value?.find((contact) => contact.email === email.value.trim().toLowerCase()),
)

async function create(): Promise<void> {
  const { title = '', body = '', 'contact.name': name } = draft.typed
  const ticketId = newRowId()
  const contact = { newId: known.value?.id ?? newRowId(), email: email.value, name }
  const args = {
    ticketId,
    messageId: newRowId(),
    title,
    body,
    contact,
    priority: priority.value,
  }
  await until(() => files.isAdding).toBe(false)
  await core.mutate('ticket.create', args, DRAFT_KEY)
  emit('created', ticketId)
}
</script>

<template>
  <UiForm :action="create" :submit-label="t('tickets.new.create')">
    <div class="grid grid-cols-2 gap-3">
      <UiField
        v-bind="draft.field('contact.email')"
        :label="t('tickets.new.email')"
        inputmode="email"
        autocomplete="off"
        :list="listId"
      />
      <UiField
        v-if="known"
        :model-value="known.name ?? ''"
        name="known"
        :label="t('tickets.new.name')"
        :hint="t('tickets.new.known')"
        disabled
      />
      <UiField
        v-else
        v-bind="draft.field('contact.name')"
        :label="t('tickets.new.name')"
        autocomplete="off"
      />
    </div>
    <datalist :id="listId">
      <option v-for="contact in suggestions" :key="contact.id" :value="contact.email">
        {{ contact.name }}
      </option>
    </datalist>
    <UiField v-bind="draft.field('title')" :label="t('app.field.title')" autocomplete="off" />
    <UiField
      v-bind="draft.field('body')"
      :label="t('app.field.body')"
      :hint="t('tickets.new.bodyHint')"
      multiline
    />
    <DraftTray :files />
    <AttachButton :files in-form class="self-start" />
    <UiSelect
      class="font-medium *:last:font-normal"
      :label="t('tickets.fields.priority')"
      :options="enumOptions(t, 'priority')"
      :model-value="priority"
      @update:model-value="draft.set('priority', $event)"
    />
    <template #actions>
      <UiButton
        v-if="Object.keys(draft.typed).length > 0"
        tone="quiet"
        class="mr-auto -ml-3"
        @click="draft.discard()"
      >
        {{ t('tickets.new.discard') }}
      </UiButton>
    </template>
  </UiForm>
</template>
