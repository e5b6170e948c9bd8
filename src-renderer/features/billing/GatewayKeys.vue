<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import KeyRow from '../companies/KeyRow.vue'
import ShownOnce from '../companies/ShownOnce.vue'
import ServerNotice from '../sync/ServerNotice.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const keys = useServer('gatewayKeys.list', {})
const draft = ref<{ name: string; key?: string }>()

async function create(name: string): Promise<void> {
  draft.value = { name, ...(await core.call('gatewayKeys.create', { name })) }
}
</script>

<template>
  <!-- A key works also while billing is off, so it stays within reach. -->
  <UiSection
    v-if="desk.account.billing || keys.data?.data.length"
    :title="t('billing.keys.title')"
    :hint="t('billing.keys.hint')"
  >
    <KeyRow
      v-for="key in keys.data?.data"
      :key="key.id"
      :name="key.name"
      :created-at="key.created_at"
      :warning="t('billing.keys.revokeWarning')"
      :revoke="() => core.call('gatewayKeys.revoke', { id: key.id })"
    />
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
      :hint="t('companies.keys.shownOnce')"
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
</template>
