<script setup lang="ts">
import { computed } from 'vue'
import { newContact, type Contact } from '#shared/contacts/contact'
import { refusal } from '#shared/problems/problem'
import { newRowId } from '#shared/sync/ids'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useFormDraft } from '../outbox/use-form-draft'
import { changesOf, textsOf } from './form-text'
import { useFormOptions } from './use-form-options'

const { contact } = defineProps<{ contact?: Contact }>()
const emit = defineEmits<{ close: [savedId?: string] }>()

const t = useText()
const core = useCore()
const draftKey = contact ? `contact:${contact.id}` : 'new-contact'
const draft = useFormDraft(draftKey)
const saved = computed(() => textsOf(contact ?? newContact({ id: '', createdAt: 0 })))
const options = useFormOptions(() => saved.value)
const field = (name: string) => draft.field(name, saved.value[name])

/** The server would add this to the contact who has the address. Here it is still time to ask. */
async function refuseKnownAddress(): Promise<void> {
  const email = draft.typed.email?.trim().toLowerCase() ?? ''
  const [known] = await core.query('contacts.suggest', { text: email })
  if (known?.email === email) throw refusal('email-taken', { field: 'email' })
}

/** Only the fields that were touched are sent, so a colleague's edits of the others hold. */
async function save(): Promise<void> {
  if (!contact) await refuseKnownAddress()
  const contactId = contact?.id ?? newRowId()
  await core.mutate(
    contact ? 'contact.update' : 'contact.create',
    { ...changesOf(draft.typed), contactId },
    draftKey,
  )
  emit('close', contactId)
}

function cancel(): void {
  draft.discard()
  emit('close')
}
</script>

<template>
  <UiForm :action="save" :submit-label="t('app.save')" @cancel="cancel">
    <div class="grid grid-cols-2 gap-3">
      <UiField v-bind="field('name')" :label="t('app.field.personName')" autocomplete="off" />
      <UiField
        v-bind="field('email')"
        :label="t('contacts.fields.email')"
        inputmode="email"
        autocomplete="off"
      />
      <UiField v-bind="field('birthDate')" :label="t('contacts.fields.birthDate')" type="date" />
      <UiField
        v-bind="field('registeredAt')"
        :label="t('contacts.fields.registeredAt')"
        type="date"
      />
      <UiSelect
        v-for="(choices, name) in options"
        :key="name"
        layout="stacked"
        :label="t(`contacts.fields.${name}`)"
        :options="choices"
        :model-value="field(name).modelValue"
        @update:model-value="draft.set(name, $event)"
      />
    </div>
    <UiField
      v-bind="field('info')"
      :label="t('contacts.fields.info')"
      :hint="t('contacts.infoHint')"
      multiline
    />
  </UiForm>
</template>
