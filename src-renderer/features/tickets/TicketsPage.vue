<script setup lang="ts">
import { MessagesSquare } from '@lucide/vue'
import { computed, provide } from 'vue'
import { splitSearch } from '#shared/search/operators'
import { parseSearch } from '#shared/search/query'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import { captionsOf, useShortcut } from '../../ui/shortcuts'
import { searchKey } from '../../ui/text/highlighting'
import UiEmpty from '../../ui/UiEmpty.vue'
import TicketPane from './conversation/TicketPane.vue'
import ListPane from './list/ListPane.vue'
import { provideSelection } from './selection/use-selection'
import { useSelectionKeys } from './selection/use-selection-keys'
import { useStepping } from './use-stepping'
import { useTicketRoute } from './use-ticket-route'

const t = useText()
const layout = useLayout()
const { filter, selectedId, isGrid, go } = useTicketRoute()
const { step, moveOn, upcoming } = useStepping()
useSelectionKeys(provideSelection(), step)

const { data: counts } = useQuery('tickets.counts', null)

const searchText = computed(() => filter.value.search)
const search = computed(() => parseSearch(splitSearch(searchText.value).words))
provide(searchKey, () => search.value)

const isEitherOr = computed(() => isGrid.value || !layout.fitsTwoPanes)
const isListAlone = computed(() => isEitherOr.value && !selectedId.value)

useShortcut('back', () => isEitherOr.value && go({ id: undefined }))
useShortcut('next', () => step('nextId'), { repeats: true })
useShortcut('previous', () => step('previousId'), { repeats: true })
</script>

<template>
  <ListPane
    v-show="layout.fitsTwoPanes || !selectedId"
    :class="isListAlone ? 'grow' : 'w-80 shrink-0 border-r min-[1360px]:w-93'"
    @step="step"
    @done="moveOn"
  />
  <TicketPane v-if="selectedId" :id="selectedId" :upcoming :move-on />
  <UiEmpty
    v-else-if="!isListAlone && counts?.all"
    :icon="MessagesSquare"
    :title="t('tickets.noneOpen')"
    :hint="
      t('tickets.noneOpenHint', {
        next: captionsOf('next').join(),
        help: captionsOf('help').join(),
      })
    "
  />
</template>
