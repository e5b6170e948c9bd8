<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'

const { wallClock } = defineProps<{ label: string; wallClock: string; isWrong: boolean }>()
const emit = defineEmits<{ enter: [wallClock: string]; unfinished: [is: boolean] }>()
const field = useTemplateRef<HTMLInputElement>('field')
const text = ref(wallClock)
watch(
  () => wallClock,
  () => (text.value = wallClock),
)

/** A field that is partly filled in has the same value as an empty one, which would mean "now". */
function read({ type }: Event): void {
  const isWhole = field.value?.validity.valid ?? false
  if (isWhole && text.value !== wallClock) emit('enter', text.value)
  if (isWhole || type === 'blur') emit('unfinished', !isWhole)
}
</script>

<template>
  <input
    ref="field"
    v-model="text"
    type="datetime-local"
    min="1971-01-01T00:00"
    max="2198-12-31T23:59"
    class="control"
    :class="{ 'text-muted': !text }"
    :aria-label="label"
    :aria-invalid="isWrong"
    @change="read"
    @blur="read"
  />
</template>
