<script setup lang="ts">
import { LayoutGrid, SquarePen } from '@lucide/vue'
import { onUnmounted } from 'vue'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { useLayout } from '../../../ui/layout'
import { useShortcut } from '../../../ui/shortcuts'
import UiDialog from '../../../ui/UiDialog.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiPageHeader from '../../../ui/UiPageHeader.vue'
import { useDesk } from '../../companies/desk'
import ExportViewButton from '../../transfer/ExportViewButton.vue'
import NewTicketForm from '../forms/NewTicketForm.vue'
import { useNewTicket } from '../forms/use-new-ticket'
import { useSavedViews } from '../saved-views/use-saved-views'
import SelectionBar from '../selection/SelectionBar.vue'
import { useSelection } from '../selection/use-selection'
import type { Direction } from '../use-stepping'
import { useTicketRoute } from '../use-ticket-route'
import ActiveFilters from './ActiveFilters.vue'
import EmptyList from './EmptyList.vue'
import FilterPopover from './FilterPopover.vue'
import SearchBox from './SearchBox.vue'
import TicketCollection from './TicketCollection.vue'
import TicketCounters from './TicketCounters.vue'

const emit = defineEmits<{ step: [direction: Direction]; done: [] }>()

const t = useText()
const desk = useDesk()
const layout = useLayout()
const { filter, isGrid, isSearching, go } = useTicketRoute()
const selection = useSelection()
const { current: savedView } = useSavedViews()
const newTicket = useNewTicket()

const startTicket = () => (newTicket.isOpen = true)
const toggleCards = () => go(isGrid.value ? { grid: false } : { grid: true, id: undefined })
onUnmounted(() => (newTicket.isOpen = false))
offerActions(() => [
  { label: t('tickets.cards'), icon: LayoutGrid, checked: isGrid.value, run: toggleCards },
])
useShortcut('create', startTicket, { when: () => desk.can('tickets.create') })

async function showCreated(id: string): Promise<void> {
  newTicket.isOpen = false
  await go({ id, view: 'waiting', search: '' })
}
</script>

<template>
  <section :aria-label="t('tickets.title')" class="flex min-w-0 flex-col">
    <UiPageHeader
      :title="
        savedView?.name ?? t(isSearching ? 'tickets.search.title' : `tickets.views.${filter.view}`)
      "
    >
      <FilterPopover />
      <ExportViewButton :view="{ kind: 'tickets', filter }" />
      <UiIconButton
        :icon="LayoutGrid"
        :label="t('tickets.cards')"
        :aria-pressed="isGrid"
        @click="toggleCards"
      />
      <UiIconButton
        v-if="desk.can('tickets.create')"
        :icon="SquarePen"
        :label="t('app.newTicket')"
        shortcut="create"
        @click="startTicket"
      />
    </UiPageHeader>
    <div v-if="!layout.fitsSidebar" class="border-b p-2"><SearchBox /></div>
    <SelectionBar v-if="selection.count > 0" @done="emit('done')" />
    <TicketCounters v-else-if="!isSearching" />
    <ActiveFilters />
    <TicketCollection @step="emit('step', $event)">
      <EmptyList @create="startTicket" />
    </TicketCollection>
    <UiDialog v-model:open="newTicket.isOpen" :title="t('app.newTicket')" wide>
      <NewTicketForm @created="showCreated" />
    </UiDialog>
  </section>
</template>
