<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import SavedViewControls from '../saved-views/SavedViewControls.vue'
import { useSavedViews } from '../saved-views/use-saved-views'
import { filterFields, useTicketRoute } from '../use-ticket-route'
import { useFilterOptions } from './use-filter-options'

const t = useText()
const options = useFilterOptions()
const { filter, isSearching, isSortable, go } = useTicketRoute()
const { current } = useSavedViews()

const chips = computed(() => {
  const { sort } = filter.value
  const filters = filterFields
    .filter((field) => filter.value[field])
    .map((field) => ({
      field,
      name: t(`tickets.fields.${field}`),
      value:
        options.value[field].find(({ value }) => value === filter.value[field])?.label ??
        t('tags.gone'),
    }))
  if (sort === 'queue' || !isSortable.value) return filters
  return [
    ...filters,
    { field: 'sort', name: t('tickets.filter.sort'), value: enumLabel(t, 'sort', sort) },
  ]
})
</script>

<template>
  <div
    v-if="chips.length > 0 || isSearching || current"
    class="flex shrink-0 flex-wrap gap-1 border-b px-4 py-2"
  >
    <UiChip
      v-for="{ field, name, value } in chips"
      :key="field"
      as="button"
      tone="accent"
      :icon="X"
      class="flex-row-reverse"
      :title="t('tickets.filter.remove')"
      @click="go({ [field]: undefined })"
    >
      {{ t('tickets.filter.chip', { name, value }) }}
    </UiChip>
    <SavedViewControls :view="current" />
  </div>
</template>
