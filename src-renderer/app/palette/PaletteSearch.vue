<script setup lang="ts">
import { Check, ChevronRight, Search } from '@lucide/vue'
import { computed, nextTick, ref, useId, watch } from 'vue'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import { useText } from '../../i18n/text'
import type { Action } from '../../ui/actions'
import { useKeyQueue } from '../../ui/key-queue'
import type { Picker } from '../../ui/picker'
import UiKey from '../../ui/UiKey.vue'
import { usePaletteResults, usePickerResults } from './use-palette-results'

const { picker } = defineProps<{ picker?: Picker }>()
const emit = defineEmits<{ choose: [action: Action] }>()
const t = useText()
const { holdDuring } = useKeyQueue()
const listId = useId()
const text = ref('')
const position = ref(0)
const { sections, untilFresh } = picker ? usePickerResults(text, picker) : usePaletteResults(text)
const all = computed(() => sections.value.flatMap(({ actions }) => actions))
const active = computed(() => all.value[Math.min(position.value, all.value.length - 1)])
const idOf = (action: Action) => `${listId}-${all.value.indexOf(action)}`

async function step(event: KeyboardEvent, by: number): Promise<void> {
  // The arrows then choose among an input method's candidates.
  if (event.isComposing) return
  event.preventDefault()
  position.value = (position.value + by + all.value.length) % Math.max(1, all.value.length)
  await nextTick()
  if (active.value)
    document.getElementById(idOf(active.value))?.scrollIntoView({ block: 'nearest' })
}

/** Enter can come before the results of the last letter. */
async function chooseActive({ isComposing }: KeyboardEvent): Promise<void> {
  if (isComposing) return
  await untilFresh()
  if (active.value) emit('choose', active.value)
}

watch(text, () => (position.value = 0))
</script>

<template>
  <div class="flex h-12 shrink-0 items-center gap-2.5 border-b px-4">
    <Search class="text-muted" />
    <input
      v-model="text"
      role="combobox"
      :aria-expanded="all.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="active && idOf(active)"
      :aria-label="picker?.title ?? t('palette.search')"
      :placeholder="t(picker ? 'app.picker.search' : 'palette.search')"
      :maxlength="SEARCH_LENGTH_LIMIT"
      class="h-full grow text-body outline-none"
      @keydown.down="step($event, 1)"
      @keydown.up="step($event, -1)"
      @keydown.enter.prevent="holdDuring(chooseActive($event))"
    />
  </div>
  <div
    v-show="all.length > 0"
    :id="listId"
    role="listbox"
    :aria-label="t('palette.title')"
    class="scroll-py-8 overflow-y-auto p-1.5"
  >
    <div v-for="{ title, actions } in sections" :key="title" role="group" :aria-label="title">
      <p aria-hidden="true" class="px-2 pt-2 pb-1 text-xs font-medium text-muted">
        {{ title }}
      </p>
      <div
        v-for="action in actions"
        :id="idOf(action)"
        :key="idOf(action)"
        role="option"
        :aria-selected="action === active"
        :aria-checked="action.checked"
        class="menu-item aria-selected:bg-hover"
        @pointermove="position = all.indexOf(action)"
        @click="emit('choose', action)"
      >
        <component :is="action.icon ?? ChevronRight" class="text-muted" />
        <bdi class="truncate">{{ action.label }}</bdi>
        <bdi class="grow shrink-0 text-xs text-muted">{{ action.hint }}</bdi>
        <Check v-if="action.checked" class="text-accent" />
        <UiKey v-if="action.keys" :caption="action.keys" aria-hidden="true" />
      </div>
    </div>
  </div>
  <p v-if="all.length === 0" role="status" class="p-6 text-center text-muted">
    {{ t('app.picker.nothing') }}
  </p>
</template>
