<script setup lang="ts">
import { computed } from 'vue'

const { name } = defineProps<{ name: string; small?: boolean }>()

const HUES = ['blue', 'purple', 'orange', 'teal', 'pink', 'green', 'yellow']

const initials = computed(() => {
  const words = name.replace(/@.*/, '').match(/[\p{L}\p{N}]+/gu) ?? []
  const ends = words.length > 1 ? [words[0], words.at(-1)] : words
  const letters = ends.map((word) => word?.match(/./u)?.[0]).join('')
  // Two of these would not fit.
  return /^\p{sc=Han}/u.exec(letters)?.[0] ?? letters.toUpperCase()
})

const hue = computed(() => {
  const sum = Array.from(name).reduce((total, letter) => total + letter.charCodeAt(0), 0)
  return HUES[sum % HUES.length]
})
</script>

<template>
  <span
    aria-hidden="true"
    :data-hue="hue"
    :class="small ? 'size-5 text-[9px]' : 'size-7 text-[11px]'"
    class="grid shrink-0 place-items-center rounded-full bg-(--hue-solid)/25 leading-none font-semibold text-(--hue-text) select-none"
  >
    {{ initials }}
  </span>
</template>
