<script setup lang="ts">
import { ref } from 'vue'
import { grantablePermissions } from '#shared/companies/permissions'
import type { Role } from '#shared/companies/role'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import PermissionChecklist from './PermissionChecklist.vue'

/** Without a role, it makes one. Its buttons stay in view while the long list scrolls. */
const { role } = defineProps<{ role?: Role; readonly?: boolean }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const name = ref(role?.name ?? '')
const chosen = ref([...(role?.permissions ?? [])])

async function save(): Promise<void> {
  const permissions = grantablePermissions.filter((known) => chosen.value.includes(known))
  const fields = { name: name.value, permissions }
  if (role) await core.call('roles.update', { id: role.id, ...fields })
  else await core.call('roles.create', fields)
  emit('close')
}
</script>

<template>
  <UiDialog open wide :title="role?.name ?? t('team.roles.new')" @update:open="emit('close')">
    <PermissionChecklist
      v-if="readonly"
      v-model="chosen"
      :offered="grantablePermissions"
      readonly
    />
    <UiForm
      v-else
      class="min-h-0"
      :action="save"
      :submit-label="t(role ? 'app.save' : 'team.roles.create')"
      @cancel="emit('close')"
    >
      <UiField v-model="name" name="name" :label="t('team.roles.name')" />
      <div class="-mx-4 flex flex-col gap-3.5 overflow-y-auto border-y px-4 py-3">
        <PermissionChecklist v-model="chosen" :offered="grantablePermissions" />
      </div>
    </UiForm>
  </UiDialog>
</template>
