<script setup lang="ts">
import { ListFilter } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { ref } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { useText } from '../../../i18n/text'
import { useShortcut } from '../../../ui/shortcuts'
import UiIconButton from '../../../ui/UiIconButton.vue'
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
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger as-child>
      <UiIconButton :icon="ListFilter" :label="t('app.shortcut.filter')" shortcut="filter" />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        align="start"
        :side-offset="4"
        :collision-padding="8"
        class="floating flex max-h-(--reka-popover-content-available-height) w-80 flex-col gap-2 overflow-y-auto p-3"
      >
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
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
