<script setup lang="ts">
import { useRoute } from 'vue-router'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiNavLink from '../../../ui/UiNavLink.vue'
import { useTicketRoute } from '../use-ticket-route'
import { listedViews } from './listed-views'

const t = useText()
const route = useRoute()
const formats = useFormats()
const { fresh, isSearching } = useTicketRoute()
const { data: counts } = useQuery('tickets.counts', null)
</script>

<template>
  <UiNavLink
    v-for="{ view, icon } in listedViews"
    :key="view"
    :to="fresh({ view })"
    :icon
    :label="t(`tickets.views.${view}`)"
    :current="route.params.view === view && !isSearching"
    :count="counts?.[view] ? formats.number(counts[view]) : undefined"
  />
</template>
