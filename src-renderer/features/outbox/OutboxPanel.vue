<script setup lang="ts">
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import SyncControls from '../sync/SyncControls.vue'
import OutboxList from './OutboxList.vue'

const isOpen = defineModel<boolean>('open', { required: true })
const t = useText()
</script>

<template>
  <UiDialog v-model:open="isOpen" :title="t('outbox.title')" place="right" wide>
    <div class="flex flex-col gap-3 border-b p-4"><SyncControls /></div>
    <OutboxList @leave="isOpen = false" />
  </UiDialog>
</template>
