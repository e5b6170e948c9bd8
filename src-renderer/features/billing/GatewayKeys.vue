<script setup lang="ts">
import { KeyRound, Plus, Trash2 } from '@lucide/vue'
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ShownOnce from '../companies/ShownOnce.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import { useBillingWords } from './use-billing-words'

const t = useText()
const core = useCore()
const desk = useDesk()
const words = useBillingWords()
const keys = useServer('gatewayKeys.list', {})
const draft = ref<{ name: string; key?: string }>()
const revoking = ref<{ id: string; name: string }>()

async function create(name: string): Promise<void> {
  draft.value = { name, ...(await core.call('gatewayKeys.create', { name })) }
}

const revocation = (id: string) => () => core.call('gatewayKeys.revoke', { id })
</script>

<template>
  <!-- A key works also while billing is off, so it stays within reach. -->
  <UiSection
    v-if="desk.account.billing || keys.data?.data.length"
    :title="t('billing.keys.title')"
    :hint="t('billing.keys.hint')"
  >
    <div v-for="key in keys.data?.data" :key="key.id" class="flex items-center gap-2 py-1.5!">
      <KeyRound class="text-muted" />
      <bdi class="grow truncate">{{ key.name }}</bdi>
      <span class="text-xs text-muted">{{
        t('billing.keys.created', { day: words.day(key.created_at) })
      }}</span>
      <UiIconButton
        :icon="Trash2"
        :label="t('billing.keys.revokeNamed', { name: key.name })"
        :disabled="!desk.isOnline"
        @click="revoking = key"
      />
    </div>
    <ServerNotice v-if="!keys.data" :of="keys" />
    <p v-else-if="keys.data.data.length === 0" class="text-muted">{{ t('billing.keys.none') }}</p>
    <div>
      <UiButton :icon="Plus" :disabled="!desk.isOnline" @click="draft = { name: '' }">
        {{ t('billing.keys.create') }}
      </UiButton>
    </div>
  </UiSection>
  <UiDialog
    v-if="draft"
    open
    wide
    :title="t('billing.keys.create')"
    @update:open="draft = undefined"
  >
    <ShownOnce
      v-if="draft.key"
      :secret="draft.key"
      :label="t('billing.keys.key')"
      :hint="t('billing.keys.shownOnce')"
      @done="draft = undefined"
    />
    <UiForm
      v-else
      :action="() => create(draft?.name ?? '')"
      :submit-label="t('billing.keys.create')"
      @cancel="draft = undefined"
    >
      <UiField v-model="draft.name" name="name" :label="t('billing.keys.name')" />
    </UiForm>
  </UiDialog>
  <UiConfirm
    v-if="revoking"
    :title="t('billing.keys.revokeNamed', { name: revoking.name })"
    :warning="t('billing.keys.revokeWarning')"
    :submit-label="t('billing.keys.revoke')"
    :action="revocation(revoking.id)"
    @close="revoking = undefined"
  />
</template>
