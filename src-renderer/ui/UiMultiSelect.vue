<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../i18n/text'
import UiChip from './UiChip.vue'
import UiPicker from './UiPicker.vue'

const SHOWN = 3

const { options } = defineProps<{
  label: string
  options: readonly { value: string; label: string; note?: string }[]
}>()
const chosen = defineModel<readonly string[]>({ required: true })
const t = useText()
const names = computed(() =>
  chosen.value.map((value) => options.find((option) => option.value === value)?.label ?? value),
)
</script>

<template>
  <div class="min-w-0">
    <UiPicker v-model="chosen" :label :options>
      <button type="button" class="control flex items-center gap-1 pr-2 text-left">
        <span class="sr-only">{{ label }}: </span>
        <span v-if="names.length === 0">{{ t('app.picker.any') }}</span>
        <UiChip v-for="name in names.slice(0, SHOWN)" :key="name" class="min-w-0 shrink!">{{
          name
        }}</UiChip>
        <span v-if="names.length > SHOWN" class="shrink-0 text-xs text-muted">
          {{ t('app.picker.more', { count: names.length - SHOWN }) }}
        </span>
        <ChevronDown class="ml-auto text-muted" />
      </button>
    </UiPicker>
  </div>
</template>
