<script setup lang="ts">
import { Check } from '@lucide/vue'
import { DropdownMenuItem } from 'reka-ui'
import type { Component } from 'vue'
import type { Shortcut } from './shortcut-list'
import { captionsOf } from './shortcuts'
import UiKey from './UiKey.vue'

/** With `checked` given, the item is one of several choices. */
const { checked = null } = defineProps<{
  label: string
  hint?: string
  icon?: Component
  checked?: boolean | null
  shortcut?: Shortcut
}>()
const emit = defineEmits<{ select: [] }>()
</script>

<template>
  <DropdownMenuItem
    class="menu-item"
    :role="checked === null ? 'menuitem' : 'menuitemradio'"
    :aria-checked="checked ?? undefined"
    :text-value="label"
    @select="emit('select')"
  >
    <slot><component :is="icon" v-if="icon" class="text-muted" /></slot>
    <span class="grow">{{ label }}</span>
    <span v-if="hint" class="pl-4 text-xs text-muted tabular-nums">{{ hint }}</span>
    <UiKey v-if="shortcut" :caption="captionsOf(shortcut)[0]" aria-hidden="true" />
    <Check v-if="checked" class="text-accent" />
  </DropdownMenuItem>
</template>
