<script setup lang="ts">
import { onUnmounted } from 'vue'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { useShortcut } from '../../../ui/shortcuts'
import UiDialog from '../../../ui/UiDialog.vue'
import { useDesk } from '../../companies/desk'
import MergeChoice from './MergeChoice.vue'
import MergeReview from './MergeReview.vue'
import { useMerging } from './use-merging'

defineProps<{ ticket: Ticket }>()
const t = useText()
const desk = useDesk()
const merging = useMerging()
const close = () => (merging.isOpen = false)

useShortcut('merge', () => merging.start(), { when: () => desk.can('tickets.edit') })
onUnmounted(close)
</script>

<template>
  <UiDialog v-model:open="merging.isOpen" :title="t('merge.title')" wide>
    <MergeReview
      v-if="merging.otherId"
      :ticket
      :other-id="merging.otherId"
      @back="merging.start()"
      @close="close"
    />
    <MergeChoice v-else :ticket @choose="merging.start" />
  </UiDialog>
</template>
