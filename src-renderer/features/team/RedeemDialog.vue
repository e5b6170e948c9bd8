<script setup lang="ts">
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import { useSwitching } from '../companies/use-switching'
import ServerNotice from '../sync/ServerNotice.vue'

const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const { switchTo } = useSwitching()
const link = ref('')

async function join(): Promise<void> {
  const token = /[?&]token=([\w-]+)/.exec(link.value)?.[1] ?? link.value
  const joined = await core.call('invitations.redeem', { token })
  emit('close')
  await switchTo(joined)
}
</script>

<template>
  <UiDialog open :title="t('invitations.redeem.title')" @update:open="emit('close')">
    <UiForm :action="join" :submit-label="t('invitations.redeem.submit')" @cancel="emit('close')">
      <ServerNotice />
      <UiField
        v-model="link"
        name="token"
        autocomplete="off"
        :label="t('invitations.issued.label')"
        :hint="t('invitations.redeem.hint')"
      />
    </UiForm>
  </UiDialog>
</template>
