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
    <h1 class="grow truncate text-body font-semibold">{{ title }}</h1>
    <slot />
  </div>
</template>
