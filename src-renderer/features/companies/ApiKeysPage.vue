<script setup lang="ts">
import { KeyRound, Plus } from '@lucide/vue'
import { ref, shallowRef } from 'vue'
import { keyPermissions, type ListedApiKey } from '#shared/companies/endpoints'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiSection from '../../ui/UiSection.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import ApiKeyDialog from './ApiKeyDialog.vue'
import { useDesk } from './desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const keys = useServer('apiKeys.list', {})
const isCreating = ref(false)
const revoking = shallowRef<ListedApiKey>()

function heldBy({ permissions }: ListedApiKey): string[] {
  return keyPermissions
    .filter((name) => permissions.includes(name))
    .map((name) => t(`permissions.label.${name}`))
}

async function revoke(): Promise<void> {
  if (revoking.value) await core.call('apiKeys.revoke', { id: revoking.value.id })
}
</script>

<template>
  <UiColumn>
    <ServerNotice :of="keys" />
    <UiSection :title="t('companies.keys.title')" :hint="t('companies.keys.hint')">
      <div v-for="key in keys.data?.data" :key="key.id" class="flex items-center gap-3">
        <KeyRound class="text-muted" />
        <div class="min-w-0 grow">
          <p class="truncate font-medium">
            <bdi>{{ key.name }}</bdi>
          </p>
          <p class="text-xs text-muted">
            {{ t('companies.keys.created', { date: formats.day(Date.parse(key.created_at)) }) }} ·
            {{ heldBy(key).join(', ') }}
          </p>
        </div>
        <UiButton :disabled="!desk.isOnline" @click="revoking = key">{{
          t('companies.keys.revoke')
        }}</UiButton>
      </div>
      <p v-if="keys.data?.data.length === 0" class="text-muted">{{ t('companies.keys.none') }}</p>
      <div>
        <UiButton :icon="Plus" :disabled="!desk.isOnline" @click="isCreating = true">{{
          t('companies.keys.new')
        }}</UiButton>
      </div>
    </UiSection>
    <ApiKeyDialog v-if="isCreating" @close="isCreating = false" />
    <UiConfirm
      v-if="revoking"
      :title="t('companies.keys.revokeTitle', { name: revoking.name })"
      :warning="t('companies.keys.revokeWarning')"
      :submit-label="t('companies.keys.revoke')"
      :action="revoke"
      @close="revoking = undefined"
    />
  </UiColumn>
</template>
