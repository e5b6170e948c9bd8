<script setup lang="ts">
import { Merge } from '@lucide/vue'
import { SECOND } from '#shared/time/clock'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import UiFailure from '../../../ui/UiFailure.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { useDesk } from '../../companies/desk'
import RelatedTickets from './RelatedTickets.vue'
import { useMerging } from './use-merging'

const SHOWN = 3

const { id } = defineProps<{ id: string }>()
const t = useText()
const desk = useDesk()
const { start } = useMerging()
const { data: similar, problems } = useQuery('tickets.similar', () => ({ id }), { lag: SECOND })
</script>

<template>
  <section :aria-label="t('merge.similar')">
    <div class="mb-1 flex items-center justify-between">
      <h3 class="text-xs font-semibold">{{ t('merge.similar') }}</h3>
      <UiIconButton
        v-if="desk.can('tickets.edit')"
        :icon="Merge"
        :label="t('merge.start')"
        shortcut="merge"
        class="-my-1.5 -mr-1.5"
        @click="start()"
      />
    </div>
    <UiFailure v-if="problems.length > 0" :problems />
    <p v-else-if="similar === null" class="text-muted">{{ t('merge.notIndexed') }}</p>
    <p v-else-if="similar?.length === 0" class="text-muted">{{ t('merge.noneSimilar') }}</p>
    <RelatedTickets
      v-else-if="similar"
      :tickets="similar.slice(0, SHOWN)"
      :on-merge="desk.can('tickets.edit') ? start : undefined"
    />
  </section>
</template>
