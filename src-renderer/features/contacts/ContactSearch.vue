<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import { useText } from '../../i18n/text'
import { useKeyQueue } from '../../ui/key-queue'
import { captionsOf, useShortcut } from '../../ui/shortcuts'
import { useToasts } from '../../ui/toasts'
import UiKey from '../../ui/UiKey.vue'
import { useContactRoute } from './use-contact-route'
import { useContactStepping } from './use-contact-stepping'

const t = useText()
const toasts = useToasts()
const { holdDuring } = useKeyQueue()
const input = useTemplateRef<HTMLInputElement>('input')
const { filter, go, replace } = useContactRoute()
const { openFirst } = useContactStepping()

const search = computed({
  get: () => filter.value.search,
  // One step back leaves the search, however many letters it has.
  set: (text) => void (filter.value.search ? replace : go)({ search: text, page: 1 }),
})

function choose({ isComposing }: KeyboardEvent): void {
  if (isComposing) return
  input.value?.blur()
  void toasts.attempt(holdDuring(openFirst()))
}

function leave(): void {
  search.value = ''
  input.value?.blur()
}

useShortcut('filter', async () => {
  // In a narrow window, an open contact hides the list and this box with it.
  if (!input.value?.checkVisibility()) await go({ id: undefined }).then(() => nextTick())
  input.value?.focus()
  input.value?.select()
})
</script>

<template>
  <div role="search" class="relative flex items-center">
    <Search class="pointer-events-none absolute left-2 text-muted" />
    <input
      ref="input"
      v-model="search"
      role="searchbox"
      class="control pl-8"
      :maxlength="SEARCH_LENGTH_LIMIT"
      :placeholder="t('contacts.search')"
      :aria-label="t('contacts.search')"
      @keydown.enter="choose"
      @keydown.esc.stop="leave"
    />
    <UiKey
      v-if="!search"
      :caption="captionsOf('filter')[0]"
      class="pointer-events-none absolute right-2"
      aria-hidden="true"
    />
  </div>
</template>
