<script setup lang="ts">
import { computed, ref } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiMeter from '../../ui/UiMeter.vue'
import type { NamedSplit } from './use-names'

const LARGEST = 4

const { split } = defineProps<{ split: NamedSplit }>()
const t = useText()
const formats = useFormats()
const showsAll = ref(false)
const shown = computed(() => (showsAll.value ? split.slices : split.slices.slice(0, LARGEST)))
</script>

<template>
  <div>
    <div class="mb-1 flex items-baseline justify-between gap-2">
      <h2 class="truncate font-semibold">{{ split.title }}</h2>
      <button
        v-if="split.slices.length > LARGEST"
        type="button"
        :aria-expanded="showsAll"
        class="shrink-0 rounded-sm text-xs text-muted hover:text-text"
        @click="showsAll = !showsAll"
      >
        {{
          t(`statistics.broadcasts.${showsAll ? 'showFewer' : 'showAll'}`, {
            count: split.slices.length,
          })
        }}
      </button>
    </div>
    <ul :aria-label="split.title">
      <li
        v-for="{ value, name, read, received } in shown"
        :key="value ?? ''"
        :title="
          t('statistics.broadcasts.readOf', {
            read: formats.number(read),
            received: formats.number(received),
          })
        "
        class="flex h-7 items-center gap-3"
      >
        <span class="w-28 shrink-0 truncate" :class="{ 'text-muted': value === null }">{{
          name
        }}</span>
        <UiMeter :share="read / received" />
        <span class="w-12 shrink-0 text-right text-muted tabular-nums">
          {{ formats.percent(read / received) }}
        </span>
      </li>
    </ul>
  </div>
</template>
