<script setup lang="ts">
import { computed, ref } from 'vue'
import type { UserDetail } from '#shared/operator/endpoints'
import { useText } from '../../../i18n/text'
import UiDialog from '../../../ui/UiDialog.vue'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'
import UiNotice from '../../../ui/UiNotice.vue'
import { useUserActions } from './use-user-actions'

const { user, owned } = defineProps<{ user: UserDetail; owned: UserDetail['companies'] }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const actions = useUserActions()
const reason = ref('')
const companies = computed(() => owned.map(({ name }) => name).join(', '))

async function block(): Promise<void> {
  await actions.block(user, reason.value)
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    :title="t('operator.users.block.title', { name: user.name })"
    @update:open="emit('close')"
  >
    <UiForm
      :action="block"
      :submit-label="t('operator.users.block.open')"
      danger
      @cancel="emit('close')"
    >
      <p>{{ t('operator.users.block.warning') }}</p>
      <UiNotice v-if="companies" tone="warning">
        {{ t('operator.users.block.ownerWarning', { companies }) }}
      </UiNotice>
      <UiField
        v-model="reason"
        name="reason"
        :label="t('operator.users.block.reason')"
        :hint="t('operator.users.block.reasonHint')"
        multiline
      />
    </UiForm>
  </UiDialog>
</template>
