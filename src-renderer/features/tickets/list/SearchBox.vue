<script setup lang="ts">
import { Search, X } from '@lucide/vue'
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useKeyQueue } from '../../../ui/key-queue'
import { captionsOf, useShortcut } from '../../../ui/shortcuts'
import { useToasts } from '../../../ui/toasts'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiKey from '../../../ui/UiKey.vue'
import SuggestionList from '../search/SuggestionList.vue'
import { useSuggestions } from '../search/use-suggestions'
import { useTicketRoute } from '../use-ticket-route'

const t = useText()
const core = useCore()
const toasts = useToasts()
const { holdDuring } = useKeyQueue()
const input = useTemplateRef<HTMLInputElement>('input')
const { filter, go, replace } = useTicketRoute()

// The route follows a moment later, and a redraw in between must not put the old text back.
const typed = ref(filter.value.search)
watch(
  () => filter.value.search,
  (text) => (typed.value = text),
)
const search = computed({
  get: () => typed.value,
  set(text) {
    typed.value = text
    // One step back leaves the search, however many letters it has.
    void (filter.value.search ? replace : go)({ search: text })
  },
})
const listId = useId()
const suggestions = useSuggestions(search, input)

async function openFirst(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return
  event.preventDefault()
  const { tickets } = await core.query('tickets.page', {
    filter: filter.value,
    offset: 0,
    limit: 1,
  })
  if (!tickets[0]) return
  input.value?.blur()
  await go({ id: tickets[0].id })
}

function leave(): void {
  search.value = ''
  input.value?.blur()
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') event.stopPropagation()
  if (suggestions.handle(event)) event.preventDefault()
  else if (event.key === 'Escape') leave()
  else if (['Enter', 'ArrowDown'].includes(event.key))
    void toasts.attempt(holdDuring(openFirst(event)))
}

useShortcut('search', async () => {
  // In a narrow window, an open ticket hides the list and this box with it.
  if (!input.value?.checkVisibility()) await go({ id: undefined }).then(() => nextTick())
  input.value?.focus()
  input.value?.select()
})
</script>

<template>
  <div role="search" class="relative flex shrink-0 items-center">
    <Search class="pointer-events-none absolute left-2 text-muted" />
    <input
      ref="input"
      v-model="search"
      role="searchbox"
      class="control border-line pl-8"
      :class="search ? 'pr-8' : 'pr-14'"
      :maxlength="SEARCH_LENGTH_LIMIT"
      :placeholder="t('tickets.search.label')"
      :aria-label="t('tickets.search.label')"
      aria-autocomplete="list"
      :aria-controls="suggestions.items.length > 0 ? listId : undefined"
      :aria-activedescendant="
        suggestions.active < 0 ? undefined : `${listId}-${suggestions.active}`
      "
      autocomplete="off"
      spellcheck="false"
      @keydown="onKey"
      @keyup.left.right="suggestions.follow"
      @input="suggestions.follow"
      @click="suggestions.follow"
      @focus="suggestions.follow"
      @blur="suggestions.close"
    />
    <SuggestionList
      v-if="suggestions.items.length > 0"
      :id="listId"
      :items="suggestions.items"
      :active="suggestions.active"
      @take="suggestions.take"
    />
    <UiIconButton
      v-if="search"
      :icon="X"
      :label="t('tickets.search.clear')"
      class="absolute right-0.5"
      @click="leave"
    />
    <UiKey
      v-else
      :caption="captionsOf('search')[0]"
      class="pointer-events-none absolute right-2"
      aria-hidden="true"
    />
  </div>
</template>
