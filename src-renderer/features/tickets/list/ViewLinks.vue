<script setup lang="ts">
import { useRoute } from 'vue-router'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiNavLink from '../../../ui/UiNavLink.vue'
import { useSavedViews } from '../saved-views/use-saved-views'
import { useTicketRoute } from '../use-ticket-route'
import { listedViews } from './listed-views'

const t = useText()
const route = useRoute()
const formats = useFormats()
const { fresh, isSearching } = useTicketRoute()
const { data: counts } = useQuery('tickets.counts', null)
const { data: savedCounts } = useQuery('views.counts', null)
const { current, links } = useSavedViews()

const shown = (count?: number) => (count ? formats.value.number(count) : undefined)
</script>

<template>
  <UiNavLink
    v-for="{ view, icon } in listedViews"
    :key="view"
    :to="fresh({ view })"
    :icon
    :label="t(`tickets.views.${view}`)"
    :current="route.params.view === view && !isSearching && !current"
    :count="shown(counts?.[view])"
  />
  <p v-if="links.length > 0" class="px-2 pt-3 pb-1 text-xs font-medium text-muted">
    {{ t('views.saved.group') }}
  </p>
  <UiNavLink
    v-for="{ id, to, icon, label, hint } in links"
    :key="id"
    :to
    :icon
    :label
    :title="`${label} · ${hint}`"
    :current="id === current?.id"
    :count="shown(savedCounts?.[id])"
  />
</template>
