<script setup lang="ts">
import { ref } from 'vue'
import { systemTimeZone } from '#shared/time/zones'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import { useDesk } from './desk'
import { useSwitching } from './use-switching'

const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const { switchTo } = useSwitching()
const name = ref('')

async function create(): Promise<void> {
  const company = await core.call('company.create', {
    name: name.value,
    country: desk.account.user.country,
    time_zone: systemTimeZone(),
  })
  emit('close')
  await switchTo(company)
}
</script>

<template>
  <UiDialog open :title="t('companies.create.title')" @update:open="emit('close')">
    <UiForm :action="create" :submit-label="t('accounts.createCompany')" @cancel="emit('close')">
      <ServerNotice />
      <UiField
        v-model="name"
        name="name"
        :label="t('accounts.companyName')"
        :hint="t('companies.create.hint')"
      />
    </UiForm>
  </UiDialog>
</template>
