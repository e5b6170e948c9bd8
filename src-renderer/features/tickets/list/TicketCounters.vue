<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useTicketRoute } from '../use-ticket-route'

const t = useText()
const formats = useFormats()
const { filter, fresh } = useTicketRoute()
const { data: counts } = useQuery('tickets.counts', null)

const counters = [
  { name: 'open', view: 'open', priority: undefined },
  { name: 'high', view: 'open', priority: 'high' },
  { name: 'standard', view: 'open', priority: 'standard' },
  { name: 'all', view: 'all', priority: undefined },
] as const
</script>

<template>
  <div
    role="group"
    :aria-label="t('tickets.counters.title')"
    class="flex h-14 shrink-0 gap-0.5 border-b px-2 py-1"
  >
    <RouterLink
      v-for="{ name, view, priority } in counters"
      :key="name"
      :to="fresh({ view, priority })"
      :aria-current="filter.view === view && filter.priority === priority"
      class="group flex max-w-32 min-w-0 flex-1 flex-col justify-center rounded-sm px-2 hover:bg-hover aria-[current=true]:bg-accent-tint aria-[current=true]:text-accent"
    >
      <span class="text-figure font-semibold tabular-nums">{{
        counts && formats.number(counts[name])
      }}</span>
      <span class="truncate text-xs text-muted">{{ t(`tickets.counters.${name}`) }}</span>
    </RouterLink>
  </div>
</template>
