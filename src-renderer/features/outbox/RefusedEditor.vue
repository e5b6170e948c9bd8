<script setup lang="ts">
import type { OutboxItem } from '#shared/outbox/bridge'
import { fieldKey, useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import { textsOf } from './describe-item'
import { useFormDraft } from './use-form-draft'
import { editDraftKey } from './use-item-actions'

const { item } = defineProps<{
  item: OutboxItem
  send: (edits: Record<string, string>) => Promise<void>
}>()
const emit = defineEmits<{ cancel: [] }>()
const t = useText()
const draft = useFormDraft(editDraftKey(item))
</script>

<template>
  <UiForm
    :action="() => send(draft.typed)"
    :submit-label="t('outbox.send')"
    autofocus
    @cancel="emit('cancel')"
  >
    <UiField
      v-for="{ field, text } in textsOf(item)"
      :key="field"
      v-bind="draft.field(field, text)"
      :label="t(fieldKey(field))"
      :multiline="field === 'body'"
    />
  </UiForm>
</template>
