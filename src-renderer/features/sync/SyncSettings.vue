<script setup lang="ts">
import { computed } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'
import SyncControls from './SyncControls.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
// Offline, a rebuild would leave nothing to work with.
const canRebuild = computed(() => ['online', 'failing'].includes(desk.sync?.connection ?? ''))
</script>

<template>
  <UiSection :title="t('sync.title')">
    <SyncControls />
    <UiSetting
      :title="t('sync.cache.title')"
      :hint="t(canRebuild ? 'sync.cache.hint' : 'sync.cache.needsServer')"
    >
      <UiButton
        :disabled="!canRebuild"
        @click="toasts.attempt(core.command('sync.rebuildCache', null))"
      >
        {{ t('sync.cache.rebuild') }}
      </UiButton>
    </UiSetting>
  </UiSection>
</template>
