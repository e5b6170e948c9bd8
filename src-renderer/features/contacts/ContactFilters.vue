<script setup lang="ts">
import UiSelect from '../../ui/UiSelect.vue'
import ContactSearch from './ContactSearch.vue'
import { useContactFilters } from './use-contact-filters'
import { useContactRoute } from './use-contact-route'

const { filter, go } = useContactRoute()
const filters = useContactFilters()
</script>

<template>
  <div class="@container shrink-0 border-b px-4 py-2.5">
    <div class="grid grid-cols-2 gap-2 @lg:grid-cols-4 @4xl:max-w-6xl @4xl:grid-cols-6">
      <ContactSearch class="col-span-full @4xl:col-span-2" />
      <UiSelect
        v-for="({ label, options }, name) in filters"
        :key="name"
        layout="bare"
        class="[&>span]:w-full"
        :label
        :options
        :model-value="filter[name] ?? ''"
        @update:model-value="go({ [name]: $event || undefined, page: 1 })"
      />
    </div>
  </div>
</template>
