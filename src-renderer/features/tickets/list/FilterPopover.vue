<script setup lang="ts">
import { ListFilter } from '@lucide/vue'
import { ref } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { useText } from '../../../i18n/text'
import { useShortcut } from '../../../ui/shortcuts'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiPopover from '../../../ui/UiPopover.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { filterFields, useTicketRoute } from '../use-ticket-route'
import { useFilterOptions } from './use-filter-options'

const t = useText()
const options = useFilterOptions()
const { filter, isSortable, go } = useTicketRoute()
const isOpen = ref(false)
useShortcut('filter', () => (isOpen.value = true))
</script>

<template>
  <UiPopover v-model:open="isOpen" class="w-80 gap-2 overflow-y-auto p-3">
    <template #trigger>
      <UiIconButton :icon="ListFilter" :label="t('app.shortcut.filter')" shortcut="filter" />
    </template>
    <UiSelect
      v-for="field in filterFields"
      :key="field"
      :label="t(`tickets.fields.${field}`)"
      :options="[{ value: '', label: t('tickets.filter.any') }, ...options[field]]"
      :model-value="filter[field] ?? ''"
      @update:model-value="go({ [field]: $event || undefined })"
    />
    <UiSelect
      v-if="isSortable"
      class="mt-1 border-t pt-3"
      :label="t('tickets.filter.sort')"
      :options="enumOptions(t, 'sort')"
      :model-value="filter.sort"
      @update:model-value="go({ sort: $event })"
    />
  </UiPopover>
</template>
