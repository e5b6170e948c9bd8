<script setup lang="ts">
import { KeyRound, Plus, Trash2 } from '@lucide/vue'
import { computed, ref, useId } from 'vue'
import { KEY_LIMIT } from '#shared/widget/public-key'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'

const { ofServer = 0 } = defineProps<{ ofServer?: number }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const reasonId = useId()
const { data: keys } = useQuery('widget.keys', null)
const isAdding = ref(false)
const pem = ref('')
const removingId = ref<string>()

const blocked = computed(() => {
  if (desk.sync?.connection !== 'online') return 'offline'
  return (keys.value?.length ?? 0) >= KEY_LIMIT ? 'full' : undefined
})

async function add(): Promise<void> {
  await core.command('widget.addKey', { pem: pem.value })
  isAdding.value = false
  pem.value = ''
}

const removal = (id: string) => () => core.command('widget.removeKey', { id })
</script>

<template>
  <UiSection :title="t('embedding.keys.title')" :hint="t('embedding.keys.hint')">
    <div v-for="{ id, createdAt } in keys" :key="id" class="flex items-center gap-2 py-1.5!">
      <KeyRound class="text-muted" />
      <code class="grow font-mono text-xs">{{ id }}</code>
      <span class="text-xs text-muted">{{
        t('embedding.keys.added', { day: formats.day(createdAt) })
      }}</span>
      <UiIconButton
        :icon="Trash2"
        :label="t('embedding.keys.remove', { id })"
        :disabled="blocked === 'offline'"
        :aria-describedby="blocked === 'offline' ? reasonId : undefined"
        @click="removingId = id"
      />
    </div>
    <p v-if="ofServer > 0" class="text-muted">
      {{ t('embedding.keys.extra', { count: ofServer }) }}
    </p>
    <p v-else-if="keys?.length === 0" class="text-muted">{{ t('embedding.keys.none') }}</p>
    <div class="flex items-center gap-3">
      <UiButton
        :icon="Plus"
        :disabled="blocked !== undefined"
        :aria-describedby="reasonId"
        @click="isAdding = true"
      >
        {{ t('embedding.keys.add') }}
      </UiButton>
      <p :id="reasonId" class="text-xs text-muted">
        {{ blocked && t(`embedding.keys.blocked.${blocked}`) }}
      </p>
    </div>
  </UiSection>
  <UiDialog v-model:open="isAdding" :title="t('embedding.keys.add')" wide>
    <UiForm :action="add" :submit-label="t('embedding.keys.submit')" @cancel="isAdding = false">
      <UiField
        v-model="pem"
        name="pem"
        :label="t('embedding.keys.pem')"
        :hint="t('embedding.keys.pemHint')"
        spellcheck="false"
        multiline
      />
    </UiForm>
  </UiDialog>
  <UiConfirm
    v-if="removingId"
    :title="t('embedding.keys.removeTitle')"
    :warning="t('embedding.keys.removeWarning', { id: removingId })"
    :submit-label="t('embedding.keys.removeSubmit')"
    :action="removal(removingId)"
    @close="removingId = undefined"
  />
</template>
