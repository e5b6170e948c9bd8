<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'
import UiFailure from '../../../ui/UiFailure.vue'
import { useSelection } from '../selection/use-selection'
import type { Direction } from '../use-stepping'
import { useTicketRoute } from '../use-ticket-route'
import TicketItem from './TicketItem.vue'
import { useTicketWindow } from './use-ticket-window'

const emit = defineEmits<{ step: [direction: Direction] }>()

const t = useText()
const formats = useFormats()
const toasts = useToasts()
const selection = useSelection()
const { selectedId, isGrid, isSearching, go } = useTicketRoute()
const { page, problems, cells, totalHeight } = useTicketWindow(useTemplateRef('scroller'))

const domId = (id: string) => `ticket-${id}`
const activeId = computed(() => {
  const cell = cells.value.find(({ ticket }) => ticket.id === selectedId.value)
  return cell && domId(cell.ticket.id)
})

function select(id: string, { shiftKey }: MouseEvent): void {
  if (shiftKey) void toasts.attempt(selection.extendTo(id, selectedId.value))
  else selection.toggle(id)
}

function onClick(id: string, event: MouseEvent): void {
  if (selection.isOffered && (event.shiftKey || event.ctrlKey || event.metaKey)) select(id, event)
  else void go({ id })
}
</script>

<template>
  <p
    v-if="page && isSearching"
    role="status"
    class="flex shrink-0 justify-between border-b px-4 py-2 text-xs text-muted"
  >
    {{
      t(
        page.capped
          ? 'tickets.search.capped'
          : page.total > 0
            ? 'tickets.search.found'
            : 'tickets.search.foundNone',
        {
          count: page.total,
          shown: formats.number(page.total),
        },
      )
    }}
    <span v-if="page.indexing">{{ t('tickets.search.indexing') }}</span>
  </p>
  <UiFailure v-if="problems.length > 0 && !page" :problems />
  <slot v-else-if="page?.total === 0" />
  <div
    v-show="page?.total"
    ref="scroller"
    role="listbox"
    tabindex="0"
    :aria-label="t('tickets.title')"
    :aria-activedescendant="activeId"
    class="group/list min-h-0 grow overflow-y-auto contain-strict outline-offset-[-2px] aria-[activedescendant]:outline-none"
    :class="{ 'bg-sunken p-1.5': isGrid }"
    @keydown.down.exact.prevent="emit('step', 'nextId')"
    @keydown.up.exact.prevent="emit('step', 'previousId')"
  >
    <div class="relative" :style="{ height: `${totalHeight}px` }">
      <TicketItem
        v-for="{ ticket, index, style } in cells"
        :id="domId(ticket.id)"
        :key="ticket.id"
        :ticket
        :card="isGrid"
        :selected="ticket.id === selectedId"
        :aria-posinset="index + 1"
        :aria-setsize="page?.total"
        class="absolute"
        :style
        @click="onClick(ticket.id, $event)"
        @select="select(ticket.id, $event)"
      />
    </div>
  </div>
</template>
