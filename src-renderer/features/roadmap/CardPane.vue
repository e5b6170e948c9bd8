<script setup lang="ts">
import { X } from '@lucide/vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import UiDialog from '../../ui/UiDialog.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useBoard } from './board'
import CardDetails from './CardDetails.vue'

const { id } = defineProps<{ id: string }>()
const t = useText()
const board = useBoard()
const layout = useLayout()
const { data: detail } = useQuery('tickets.detail', () => ({ id }))
</script>

<template>
  <aside
    v-if="detail && layout.fitsDetails"
    :aria-label="t('roadmap.card')"
    class="flex w-72 shrink-0 flex-col border-l"
  >
    <div class="pane-header pr-2.5">
      <span class="grow text-body text-muted">{{
        detail.ticket.number ? `#${detail.ticket.number}` : t('roadmap.card')
      }}</span>
      <UiIconButton :icon="X" :label="t('app.close')" shortcut="back" @click="board.select()" />
    </div>
    <CardDetails :key="detail.ticket.id" :detail />
  </aside>
  <UiDialog
    v-else-if="detail"
    v-model:open="board.isDrawerOpen"
    :title="t('roadmap.card')"
    place="right"
  >
    <CardDetails :key="detail.ticket.id" :detail />
  </UiDialog>
</template>
