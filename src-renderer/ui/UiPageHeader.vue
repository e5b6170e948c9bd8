<script setup lang="ts">
import { PanelLeft } from '@lucide/vue'
import { useText } from '../i18n/text'
import { useLayout } from './layout'
import UiIconButton from './UiIconButton.vue'

defineProps<{ title: string }>()
const t = useText()
const layout = useLayout()
</script>

<template>
  <div class="pane-header gap-0.5 pr-2.5">
    <UiIconButton
      v-if="!layout.fitsSidebar"
      :icon="PanelLeft"
      :label="t('app.navigation')"
      class="mr-1.5 -ml-1.5"
      @click="layout.isSidebarOpen = true"
    />
    <slot name="before" />
    <div class="flex min-w-0 grow items-center">
      <h1 dir="auto" class="truncate text-body font-semibold">{{ title }}</h1>
      <slot name="after" />
    </div>
    <slot />
  </div>
</template>
