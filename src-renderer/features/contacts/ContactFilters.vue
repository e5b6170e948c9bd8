<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed } from 'vue'
import { contactKinds } from '#shared/contacts/bridge'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import { linkName } from '#shared/segments/segment'
import { useText } from '../../i18n/text'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'
import { useContactRoute } from './use-contact-route'

const t = useText()
const desk = useDesk()
const { filter, go, replace } = useContactRoute()

const search = computed({
  get: () => filter.value.search,
  set: (text) => void replace({ search: text, page: 1 }),
})
const links = computed(() =>
  desk.segments.flatMap(({ identifier, values }) =>
    values.map((value) => linkName({ segment: identifier, value })),
  ),
)
</script>

<template>
  <div class="flex shrink-0 flex-wrap gap-2 border-b px-4 py-2.5">
    <div class="relative flex max-w-96 min-w-44 grow items-center">
      <Search class="pointer-events-none absolute left-2 text-muted" />
      <input
        v-model="search"
        class="control pl-8"
        :maxlength="SEARCH_LENGTH_LIMIT"
        :placeholder="t('contacts.search')"
        :aria-label="t('contacts.search')"
        @keydown.esc="search = ''"
      />
    </div>
    <UiSelect
      layout="bare"
      :label="t('contacts.kind')"
      :options="[
        { value: '', label: t('contacts.kinds.all') },
        ...contactKinds.map((value) => ({ value, label: t(`contacts.kinds.${value}`) })),
      ]"
      :model-value="filter.kind ?? ''"
      @update:model-value="go({ kind: contactKinds.find((kind) => kind === $event), page: 1 })"
    />
    <UiSelect
      layout="bare"
      :label="t('contacts.segment')"
      :options="[
        { value: '', label: t('contacts.anySegment') },
        ...links.map((value) => ({ value, label: value })),
      ]"
      :model-value="filter.segment ?? ''"
      @update:model-value="go({ segment: $event || undefined, page: 1 })"
    />
  </div>
</template>
