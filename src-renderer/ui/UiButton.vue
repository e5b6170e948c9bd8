<script setup lang="ts">
import type { Component } from 'vue'
import type { Shortcut } from './shortcut-list'
import { captionsOf } from './shortcuts'
import UiKey from './UiKey.vue'

const { tone = 'plain', type = 'button' } = defineProps<{
  tone?: 'plain' | 'primary' | 'danger' | 'quiet'
  type?: 'button' | 'submit'
  icon?: Component
  shortcut?: Shortcut
}>()

const emit = defineEmits<{ click: [] }>()

/** The first click may have brought another ticket, or another held reply, under the pointer. */
function clickOnce(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault()
  else emit('click')
}

const tones = {
  plain: 'border bg-page enabled:hover:bg-hover',
  primary: 'bg-accent text-page enabled:hover:brightness-110',
  danger: 'bg-danger text-page enabled:hover:brightness-110',
  quiet: 'text-muted enabled:hover:bg-hover enabled:hover:text-text',
}
</script>

<template>
  <button
    :type
    :class="tones[tone]"
    class="inline-flex h-[30px] shrink-0 items-center justify-center gap-1.5 rounded-sm px-3 font-medium whitespace-nowrap disabled:opacity-50"
    @click="clickOnce"
  >
    <component :is="icon" v-if="icon" class="-ml-0.5" />
    <slot />
    <UiKey v-if="shortcut" :caption="captionsOf(shortcut)[0]" class="-mr-0.5" aria-hidden="true" />
  </button>
</template>
