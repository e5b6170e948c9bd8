<script setup lang="ts">
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import { useDesk } from './desk'

const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const company = useDesk().companyName
const name = ref('')

async function remove(): Promise<void> {
  await core.call('company.delete', { name: name.value })
  emit('close')
}
</script>

<template>
  <UiDialog open :title="t('companies.delete.title', { company })" @update:open="emit('close')">
    <UiForm
      :action="remove"
      :submit-label="t('companies.delete.submit')"
      danger
      @cancel="emit('close')"
    >
      <ServerNotice />
      <p>{{ t('companies.delete.warning') }}</p>
      <UiField
        v-model="name"
        name="name"
        autocomplete="off"
        :label="t('accounts.companyName')"
        :hint="t('companies.delete.confirm', { company })"
      />
    </UiForm>
  </UiDialog>
</template>
