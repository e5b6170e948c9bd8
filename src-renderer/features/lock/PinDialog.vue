<script setup lang="ts">
import { reactive } from 'vue'
import { refusal } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiForm from '../../ui/UiForm.vue'
import PinField from './PinField.vue'

const { task } = defineProps<{ task: 'set' | 'change' | 'remove' }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const core = useCore()
const typed = reactive({ currentPin: '', pin: '', repeated: '' })

async function save(): Promise<void> {
  const { currentPin, pin, repeated } = typed
  if (pin !== repeated) throw refusal('confirmation-differs', { field: 'repeated' })
  if (task === 'remove') await core.command('lock.removePin', { currentPin })
  else await core.command('lock.setPin', task === 'set' ? { pin } : { pin, currentPin })
  emit('close')
}
</script>

<template>
  <UiDialog open :title="t(`profile.lock.task.${task}`)" @update:open="emit('close')">
    <UiForm :action="save" :submit-label="t(`profile.lock.task.${task}`)" @cancel="emit('close')">
      <PinField
        v-if="task !== 'set'"
        v-model="typed.currentPin"
        name="currentPin"
        :label="t('profile.lock.currentPin')"
      />
      <template v-if="task !== 'remove'">
        <PinField
          v-model="typed.pin"
          name="pin"
          :label="t('profile.lock.newPin')"
          :hint="t('profile.lock.newPinHint')"
        />
        <PinField v-model="typed.repeated" name="repeated" :label="t('profile.lock.repeated')" />
      </template>
    </UiForm>
  </UiDialog>
</template>
