<script setup lang="ts">
import { Check } from '@lucide/vue'
import {
  ListboxContent,
  ListboxFilter,
  ListboxItem,
  ListboxItemIndicator,
  ListboxRoot,
  ListboxVirtualizer,
  PopoverContent,
  PopoverPortal,
  PopoverRoot,
  PopoverTrigger,
  useFilter,
} from 'reka-ui'
import { computed, ref, watch } from 'vue'
import { useText } from '../i18n/text'
import { useOnceTrue } from './once-true'
import UiButton from './UiButton.vue'

/** A list to search and choose from, which opens from the trigger in its slot. */
const { options, single } = defineProps<{
  label: string
  options: readonly { value: string; label: string; note?: string }[]
  /** The first choice closes it, and leaves the focus to whatever that choice opens. */
  single?: boolean
}>()
const chosen = defineModel<readonly string[]>({ required: true })
const isOpen = defineModel<boolean>('open', { default: false })
const wasOpened = useOnceTrue(isOpen)

const t = useText()
const { contains } = useFilter({ sensitivity: 'base' })
const search = ref('')
const found = computed(() => options.filter(({ label }) => contains(label, search.value.trim())))
const byValue = computed(() => new Map(options.map((option) => [option.value, option])))

function choose(values: unknown): void {
  chosen.value = [values].flat().map(String)
  if (single) isOpen.value = false
}

watch(isOpen, () => (search.value = ''))
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger as-child><slot /></PopoverTrigger>
    <PopoverPortal v-if="wasOpened">
      <PopoverContent
        align="start"
        :side-offset="4"
        :collision-padding="8"
        :aria-label="label"
        class="floating w-72"
        @close-auto-focus="single && $event.preventDefault()"
      >
        <ListboxRoot
          :model-value="[...chosen]"
          multiple
          highlight-on-hover
          @update:model-value="choose"
        >
          <ListboxFilter
            v-model="search"
            :placeholder="t('app.picker.search')"
            :aria-label="t('app.picker.search')"
            class="h-9 w-full border-b px-3 outline-none"
          />
          <ListboxContent :aria-label="label" class="max-h-64 overflow-y-auto p-1 outline-none">
            <ListboxVirtualizer
              v-slot="{ option }"
              :options="found.map(({ value }) => value)"
              :estimate-size="32"
            >
              <ListboxItem :value="option" class="menu-item w-full">
                <span
                  class="grid size-4 shrink-0 place-items-center rounded-[4px]"
                  :class="{ 'border border-edge': !single }"
                >
                  <ListboxItemIndicator as-child
                    ><Check class="size-3.5 text-accent"
                  /></ListboxItemIndicator>
                </span>
                <bdi class="grow truncate text-left">{{ byValue.get(option)?.label }}</bdi>
                <span class="text-xs text-muted tabular-nums">{{ byValue.get(option)?.note }}</span>
              </ListboxItem></ListboxVirtualizer
            >
          </ListboxContent>
        </ListboxRoot>
        <p v-if="found.length === 0" class="px-3 pb-3 text-muted">{{ t('app.picker.nothing') }}</p>
        <div v-if="!single" class="flex justify-between border-t p-1">
          <UiButton
            tone="quiet"
            @click="chosen = [...new Set([...chosen, ...found.map(({ value }) => value)])]"
          >
            {{ t('app.picker.all') }}
          </UiButton>
          <UiButton tone="quiet" @click="chosen = []">{{ t('app.picker.clear') }}</UiButton>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
