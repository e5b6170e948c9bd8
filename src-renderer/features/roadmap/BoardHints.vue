<script setup lang="ts">
import { useText } from '../../i18n/text'
import { captionsOf } from '../../ui/shortcuts'
import UiKey from '../../ui/UiKey.vue'

const t = useText()
const hints = [
  { name: 'choose', captions: ['↑', '↓', '←', '→'] },
  { name: 'move', captions: captionsOf('moveTo') },
  { name: 'publish', captions: captionsOf('publish') },
  { name: 'open', captions: ['↵'] },
] as const
</script>

<template>
  <!-- A screen reader has the same in whole sentences, as each lane's description. -->
  <div
    aria-hidden="true"
    class="flex shrink-0 flex-wrap gap-x-5 gap-y-1 px-4 pb-3 text-xs text-muted"
  >
    <span v-for="{ name, captions } in hints" :key="name" class="flex items-center gap-0.5">
      <UiKey v-for="caption in captions" :key="caption" :caption />
      <span class="ml-1">{{ t(`roadmap.hints.${name}`) }}</span>
    </span>
  </div>
</template>
