<script setup lang="ts">
import { Download } from '@lucide/vue'
import type { ExportedView } from '#shared/transfer/bridge'
import { useText } from '../../i18n/text'
import { offerActions } from '../../ui/actions'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import TransferProgress from './TransferProgress.vue'
import { useViewExport } from './use-view-export'

const { view } = defineProps<{ view: ExportedView }>()
const t = useText()
const desk = useDesk()
const { progress, start, cancel } = useViewExport()
/** A shorter list is saved before a dialog could be read. */
const LONG_LIST = 3000

const isAllowed = () => desk.can(`${view.kind}.export`)
offerActions(() =>
  isAllowed()
    ? [{ label: t('importing.export.button'), icon: Download, run: () => start(view) }]
    : [],
)
</script>

<template>
  <UiIconButton
    v-if="isAllowed()"
    :icon="Download"
    :label="t('importing.export.button')"
    @click="start(view)"
  />
  <UiDialog
    v-if="progress && progress.total > LONG_LIST"
    open
    :title="t('importing.export.title')"
    @update:open="cancel"
  >
    <TransferProgress v-bind="progress" :label="t('importing.export.title')" />
    <div class="mt-4 flex justify-end">
      <UiButton @click="cancel">{{ t('importing.cancel') }}</UiButton>
    </div>
  </UiDialog>
</template>
