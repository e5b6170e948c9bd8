<script setup lang="ts">
import { CircleCheck, CircleDashed, Clock, Inbox, User } from '@lucide/vue'
import { useRoute } from 'vue-router'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiNavLink from '../../../ui/UiNavLink.vue'
import { useTicketRoute } from '../use-ticket-route'

const t = useText()
const route = useRoute()
const formats = useFormats()
const { fresh, isSearching } = useTicketRoute()
const { data: counts } = useQuery('tickets.counts', null)

const links = [
  { view: 'needs-reply', icon: Inbox },
  { view: 'mine', icon: User },
  { view: 'unassigned', icon: CircleDashed },
  { view: 'waiting', icon: Clock },
  { view: 'resolved', icon: CircleCheck },
] as const
</script>

<template>
  <UiNavLink
    v-for="{ view, icon } in links"
    :key="view"
    :to="fresh({ view })"
    :icon
    :label="t(`tickets.views.${view}`)"
    :current="route.params.view === view && !isSearching"
    :count="counts?.[view] ? formats.number(counts[view]) : undefined"
  />
</template>
