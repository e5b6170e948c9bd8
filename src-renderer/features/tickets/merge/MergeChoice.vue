<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import type { Ticket } from '#shared/tickets/ticket'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import MergeCard from './MergeCard.vue'

const { ticket } = defineProps<{ ticket: Ticket }>()
const emit = defineEmits<{ choose: [other: Ticket] }>()
const t = useText()
const listId = useId()
const field = useTemplateRef<HTMLInputElement>('field')
const search = ref('')
const position = ref(0)
const { data, problems, untilFresh } = useQuery('tickets.mergeCandidates', () => ({
  id: ticket.id,
  search: search.value,
}))
const candidates = computed(() => data.value ?? [])
const isSearching = computed(() => search.value.trim() !== '')

function step(by: number): void {
  position.value = Math.max(0, Math.min(position.value + by, candidates.value.length - 1))
  document.getElementById(`${listId}-${position.value}`)?.scrollIntoView({ block: 'nearest' })
}

/** Enter can come before the results of the last letter. */
async function chooseActive({ isComposing }: KeyboardEvent): Promise<void> {
  if (isComposing) return
  await untilFresh()
  const active = candidates.value[position.value]
  if (active) emit('choose', active)
}

watch(search, () => (position.value = 0))
onMounted(() => nextTick(() => field.value?.focus()))
</script>

<template>
  <form class="flex min-h-0 flex-col" @submit.prevent>
    <input
      ref="field"
      v-model="search"
      role="combobox"
      :aria-expanded="candidates.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="candidates[position] && `${listId}-${position}`"
      :aria-label="t('merge.search')"
      :placeholder="t('merge.search')"
      :maxlength="SEARCH_LENGTH_LIMIT"
      class="control shrink-0"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="chooseActive"
    />
    <UiFailure v-if="problems.length > 0" :problems />
    <p v-else-if="data?.length === 0" role="status" class="px-6 pt-8 pb-4 text-center text-muted">
      {{ t(isSearching ? 'merge.noneFound' : 'merge.noneSuggested') }}
    </p>
    <p v-else :id="`${listId}-name`" class="pt-3 pb-1 text-xs font-medium text-muted">
      {{ t(isSearching ? 'merge.found' : 'merge.suggested') }}
    </p>
    <div
      v-show="candidates.length > 0"
      :id="listId"
      role="listbox"
      :aria-labelledby="`${listId}-name`"
      class="-mx-2 -mb-2 overflow-y-auto"
    >
      <MergeCard
        v-for="(other, index) in candidates"
        :id="`${listId}-${index}`"
        :key="other.id"
        :ticket="other"
        role="option"
        :aria-selected="index === position"
        class="cursor-default rounded-sm px-2 py-1.5 aria-selected:bg-hover"
        @pointermove="position = index"
        @click="emit('choose', other)"
      >
        <UiChip v-if="other.contactId === ticket.contactId" tone="accent">{{
          t('merge.sameContact')
        }}</UiChip>
      </MergeCard>
    </div>
  </form>
</template>
