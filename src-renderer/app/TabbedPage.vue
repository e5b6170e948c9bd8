<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { RouterLink, RouterView, useRoute } from 'vue-router'
import { useText } from '../i18n/text'
import { useRevealCurrent } from '../ui/reveal-current'
import UiPageHeader from '../ui/UiPageHeader.vue'
import { useNavigation } from './navigation/use-navigation'

const t = useText()
const route = useRoute()
const navigation = useNavigation()
useRevealCurrent(useTemplateRef('tabs'))
</script>

<template>
  <div v-if="navigation.current" class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t(navigation.current.title)" class="[&_h1]:shrink-0">
      <template #after>
        <div
          v-if="navigation.current.pages.length > 1"
          ref="tabs"
          role="group"
          :aria-label="t(navigation.current.title)"
          class="ml-3.5 flex scroll-px-10 overflow-x-auto"
        >
          <RouterLink
            v-for="{ id, title, path } in navigation.current.pages"
            :key="id"
            :to="path"
            :aria-current="id === route.name ? 'page' : 'false'"
            :class="id === route.name ? 'font-medium text-accent' : 'text-muted hover:text-text'"
            class="rounded-sm px-2.5 py-1 whitespace-nowrap outline-offset-[-2px]"
          >
            {{ t(title) }}
          </RouterLink>
        </div>
      </template>
    </UiPageHeader>
    <RouterView />
  </div>
</template>
