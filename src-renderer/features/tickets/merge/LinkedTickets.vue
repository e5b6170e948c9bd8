<script setup lang="ts">
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import RelatedTickets from './RelatedTickets.vue'

const { id } = defineProps<{ id: string }>()
const t = useText()
const { data: relations } = useQuery('tickets.relations', () => ({ id }))
</script>

<template>
  <section v-if="relations?.original" :aria-label="t('merge.original')">
    <h3 class="mb-1 text-xs font-semibold">{{ t('merge.original') }}</h3>
    <RelatedTickets :tickets="[relations.original]" />
  </section>
  <section v-if="relations?.duplicates.length" :aria-label="t('merge.duplicates')">
    <h3 class="mb-1 text-xs font-semibold">{{ t('merge.duplicates') }}</h3>
    <RelatedTickets :tickets="relations.duplicates" />
  </section>
</template>
