<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { computed } from 'vue'
import type { Doubt } from '#shared/search/clauses'
import { replacementsFor } from '#shared/search/suggestions'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import { useTicketRoute } from '../use-ticket-route'
import { useVocabulary } from './use-vocabulary'

const { doubt } = defineProps<{ doubt: Doubt }>()

const t = useText()
const vocabulary = useVocabulary()
const { filter, replace } = useTicketRoute()

const title = computed(() => {
  const { operator, value } = doubt.term
  return t(doubt.isAmbiguous ? 'views.search.ambiguous' : `views.search.unknown.${operator}`, {
    value,
  })
})
const replacements = computed(() => {
  const term = doubt.isAmbiguous ? doubt.term : { ...doubt.term, value: '' }
  return replacementsFor(term, filter.value.search, vocabulary.value)
})
</script>

<template>
  <UiEmpty
    role="status"
    class="wrap-anywhere"
    :icon="SearchX"
    :title
    :hint="replacements.length > 0 ? t('views.search.choose') : undefined"
  >
    <UiChip
      v-for="{ value, text } in replacements"
      :key="text"
      as="button"
      @click="replace({ search: text })"
    >
      {{ value }}
    </UiChip>
  </UiEmpty>
</template>
