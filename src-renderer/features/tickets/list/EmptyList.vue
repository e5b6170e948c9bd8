<script setup lang="ts">
import {
  AlarmClock,
  CheckCheck,
  CloudDownload,
  CloudOff,
  Inbox,
  ListFilter,
  SearchX,
} from '@lucide/vue'
import { computed } from 'vue'
import { clausesOf } from '#shared/search/clauses'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { captionsOf } from '../../../ui/shortcuts'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import { useDesk } from '../../companies/desk'
import SearchDoubt from '../search/SearchDoubt.vue'
import { useVocabulary } from '../search/use-vocabulary'
import { filterFields, useTicketRoute } from '../use-ticket-route'

const emit = defineEmits<{ create: [] }>()
const t = useText()
const desk = useDesk()
const vocabulary = useVocabulary()
const { filter, isSearching, isFiltered, go } = useTicketRoute()
const { data: counts } = useQuery('tickets.counts', null)

const icons = {
  downloading: CloudDownload,
  notDownloaded: CloudOff,
  filtered: ListFilter,
  search: SearchX,
  noTickets: Inbox,
  nobodyWrote: Inbox,
  view: CheckCheck,
}

const reason = computed(() => {
  const { download, connection = '' } = desk.sync ?? {}
  if (download)
    return ['online', 'connecting'].includes(connection) ? 'downloading' : 'notDownloaded'
  if (isFiltered.value) return 'filtered'
  if (isSearching.value) return 'search'
  if (counts.value?.all !== 0) return 'view'
  return desk.can('tickets.create') && !desk.isPlatform ? 'noTickets' : 'nobodyWrote'
})

const doubt = computed(() => clausesOf(filter.value.search, vocabulary.value).doubts[0])

const clearFilters = () => go(Object.fromEntries(filterFields.map((field) => [field, undefined])))
</script>

<template>
  <SearchDoubt v-if="doubt" :doubt />
  <UiEmpty
    v-else-if="reason === 'view' && filter.view === 'snoozed' && desk.can('tickets.edit')"
    :icon="AlarmClock"
    :title="t('views.empty.title')"
    :hint="t('views.empty.hint', { key: captionsOf('snooze').join() })"
  />
  <UiEmpty
    v-else-if="counts"
    :icon="icons[reason]"
    :title="t(`tickets.empty.${reason}.title`)"
    :hint="t(`tickets.empty.${reason}.hint`)"
  >
    <UiButton v-if="reason === 'filtered'" @click="clearFilters">{{
      t('tickets.filter.clear')
    }}</UiButton>
    <UiButton v-if="reason === 'noTickets'" shortcut="create" @click="emit('create')">
      {{ t('app.newTicket') }}
    </UiButton>
  </UiEmpty>
</template>
