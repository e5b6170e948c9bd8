<script setup lang="ts">
import { ref } from 'vue'
import type { SavedView } from '#shared/saved-views/saved-view'
import { useText } from '../../../i18n/text'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useDesk } from '../../companies/desk'
import { useViewChanges } from './use-view-changes'

/** With a view it renames that. Without, it saves the list as it is now. */
const { view } = defineProps<{ view?: SavedView }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const desk = useDesk()
const { save, rename } = useViewChanges()
const name = ref(view?.name ?? '')
const isShared = ref(false)

async function submit(): Promise<void> {
  await (view ? rename(view, name.value) : save(name.value, isShared.value))
  emit('close')
}
</script>

<template>
  <UiForm
    :action="submit"
    :submit-label="t(view ? 'views.saved.rename' : 'views.saved.save')"
    @cancel="emit('close')"
  >
    <UiField
      v-model="name"
      name="name"
      autocomplete="off"
      :label="t('views.saved.name')"
      :hint="view ? undefined : t(isShared ? 'views.saved.shareHint' : 'views.saved.privateHint')"
    />
    <label v-if="!view && desk.can('views.share')" class="flex items-center gap-2">
      <UiSwitch v-model="isShared" :label="t('views.saved.share')" />
      {{ t('views.saved.share') }}
    </label>
  </UiForm>
</template>
