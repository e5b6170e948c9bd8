<script setup lang="ts">
import { CloudDownload, CloudOff } from '@lucide/vue'
import { useText } from '../../i18n/text'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const desk = useDesk()
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="desk.companyName" />
    <UiEmpty v-if="desk.isOnline" :icon="CloudDownload" :title="t('sync.downloading')" />
    <UiEmpty v-else :icon="CloudOff" :title="t('sync.first.title')" :hint="t('sync.first.hint')" />
  </div>
</template>
