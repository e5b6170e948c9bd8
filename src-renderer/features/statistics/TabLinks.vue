<script setup lang="ts">
import { useText } from '../../i18n/text'
import { tabs, useStatisticsRoute } from './use-statistics-route'

const t = useText()
const { place, changed } = useStatisticsRoute()
</script>

<template>
  <div role="group" :aria-label="t('statistics.title')" class="flex items-center">
    <RouterLink
      v-for="tab in tabs"
      :key="tab"
      :to="changed({ tab })"
      :aria-current="tab === place.tab ? 'page' : 'false'"
      :class="tab === place.tab ? 'font-medium text-accent' : 'text-muted hover:text-text'"
      class="rounded-sm px-2.5 py-1"
    >
      {{ t(`statistics.tabs.${tab}`) }}
    </RouterLink>
  </div>
</template>
