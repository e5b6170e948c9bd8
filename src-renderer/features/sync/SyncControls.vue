<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import { useCore } from '../../bridge/core'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useDesk } from '../companies/desk'
import { usePreference } from '../preferences/use-preference'
import { describeStatus } from './describe-status'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const describe = useProblemText()
const workOffline = usePreference('workOffline')

const detail = computed(() => {
  const { problem, lastSyncedAt, connection } = desk.sync ?? {}
  if (connection === 'expired') return t('accounts.expired.notice')
  const cause = problem && (connection === 'offline' ? t('sync.noAnswer') : describe([problem]))
  const last = lastSyncedAt && t('sync.last', { time: formats.value.moment(lastSyncedAt) })
  return [cause, last].filter(Boolean).join(' ')
})
</script>

<template>
  <UiSetting v-if="desk.sync" :title="describeStatus(t, desk.sync)" :hint="detail">
    <UiButton
      :icon="RefreshCw"
      :disabled="workOffline"
      @click="toasts.attempt(core.command('sync.now', null))"
    >
      {{ t('sync.now') }}
    </UiButton>
  </UiSetting>
  <UiSetting :title="t('sync.workOffline')" :hint="t('sync.workOfflineHint')">
    <UiSwitch v-model="workOffline" :label="t('sync.workOffline')" />
  </UiSetting>
</template>
