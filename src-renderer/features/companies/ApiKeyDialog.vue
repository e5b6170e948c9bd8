<script setup lang="ts">
import { ref } from 'vue'
import { keyPermissions } from '#shared/companies/endpoints'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import PermissionChecklist from '../team/PermissionChecklist.vue'
import { useDesk } from './desk'
import ShownOnce from './ShownOnce.vue'

const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const name = ref('')
const chosen = ref<string[]>(keyPermissions.filter(desk.can))
const key = ref<string>()

async function create(): Promise<void> {
  const permissions = keyPermissions.filter((permission) => chosen.value.includes(permission))
  key.value = (await core.call('apiKeys.create', { name: name.value, permissions })).key
}
</script>

<template>
  <UiDialog open wide :title="t('companies.keys.new')" @update:open="emit('close')">
    <ShownOnce
      v-if="key"
      :secret="key"
      :label="t('companies.keys.label')"
      :hint="t('companies.keys.shownOnce')"
      @done="emit('close')"
    />
    <UiForm
      v-else
      :action="create"
      :submit-label="t('companies.keys.create')"
      @cancel="emit('close')"
    >
      <UiField
        v-model="name"
        name="name"
        :label="t('companies.keys.name')"
        :hint="t('companies.keys.nameHint')"
      />
      <PermissionChecklist v-model="chosen" :offered="keyPermissions" />
    </UiForm>
  </UiDialog>
</template>
