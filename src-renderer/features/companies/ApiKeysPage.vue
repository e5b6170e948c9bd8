<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ref } from 'vue'
import { keyPermissions, type ListedApiKey } from '#shared/companies/endpoints'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiAction from '../../ui/UiAction.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiSection from '../../ui/UiSection.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import ApiKeyDialog from './ApiKeyDialog.vue'
import { useDesk } from './desk'
import KeyRow from './KeyRow.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const keys = useServer('apiKeys.list', {})
const isCreating = ref(false)

function heldBy({ permissions }: ListedApiKey): string[] {
  return keyPermissions
    .filter((name) => permissions.includes(name))
    .map((name) => t(`permissions.label.${name}`))
}
</script>

<template>
  <UiColumn>
    <ServerNotice :of="keys" />
    <UiSection :title="t('companies.keys.title')" :hint="t('companies.keys.hint')">
      <KeyRow
        v-for="key in keys.data?.data"
        :key="key.id"
        :name="key.name"
        :created-at="key.created_at"
        :detail="heldBy(key).join(', ')"
        :warning="t('companies.keys.revokeWarning')"
        :revoke="() => core.call('apiKeys.revoke', { id: key.id })"
      />
      <p v-if="keys.data?.data.length === 0" class="text-muted">{{ t('companies.keys.none') }}</p>
      <div>
        <UiAction
          :icon="Plus"
          :disabled="!desk.isOnline"
          :label="t('companies.keys.new')"
          @click="isCreating = true"
        />
      </div>
    </UiSection>
    <ApiKeyDialog v-if="isCreating" @close="isCreating = false" />
  </UiColumn>
</template>
