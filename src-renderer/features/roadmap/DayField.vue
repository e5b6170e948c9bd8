<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { useFormats } from '../../i18n/use-formats'

/** A date that is picked counts at once. One that is typed passes through other dates on its way. */
const { day } = defineProps<{ label: string; day: string | null; readonly?: boolean }>()
const emit = defineEmits<{ change: [day: string | null] }>()
const formats = useFormats()
const id = useId()
const shown = ref(day ?? '')
let reported = shown.value
let isTyping = false

watch(
  () => day,
  () => (reported = shown.value = day ?? ''),
)

function commit({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  if (!target.validity.valid) target.value = shown.value = reported
  else if (target.value !== reported) emit('change', (reported = target.value) || null)
}

const listeners = {
  keydown: (event: KeyboardEvent) => (event.key === 'Enter' ? commit(event) : (isTyping = true)),
  keyup: () => (isTyping = false),
  pointerdown: () => (isTyping = false),
  change: (event: Event) => isTyping || commit(event),
  blur: commit,
}
</script>

<template>
  <template v-if="!readonly"
    ><label :for="id" class="text-muted">{{ label }}</label>
    <input
      :id
      v-model="shown"
      type="date"
      min="1970-01-02"
      max="2199-12-30"
      class="control min-h-7! px-1.5! py-0!"
      :class="{ 'text-muted': !shown }"
      v-on="listeners"
  /></template>
  <template v-else-if="day"
    ><span class="text-muted">{{ label }}</span>
    <span>{{ formats.calendarDay(day) }}</span></template
  >
</template>
