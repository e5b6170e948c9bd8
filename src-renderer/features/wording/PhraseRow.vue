<script setup lang="ts">
import { computed } from 'vue'
import type { WordingEntry } from '#shared/wording/bridge'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

const { entry } = defineProps<{ entry: WordingEntry }>()
const t = useText()
const isUntranslated = computed(() => entry.isOwn && entry.text === null)
</script>

<template>
  <button type="button" class="flex w-full items-center gap-3 text-left hover:bg-hover">
    <span class="flex min-w-0 grow flex-col">
      <span
        dir="auto"
        :lang="isUntranslated ? entry.original?.language : entry.language"
        class="line-clamp-2 wrap-anywhere"
        :class="{ 'text-muted': isUntranslated }"
        >{{ entry.text ?? entry.original?.text ?? t('wording.noText') }}</span
      >
      <bdi class="truncate font-mono text-xs text-muted">{{ entry.key }}</bdi>
    </span>
    <UiChip v-if="isUntranslated && entry.original" tone="warning">{{
      t('wording.untranslated')
    }}</UiChip>
    <UiChip v-else-if="entry.isOwn">{{ t('wording.own') }}</UiChip>
    <UiChip v-else-if="entry.text !== null" tone="accent">{{ t('wording.reworded') }}</UiChip>
  </button>
</template>
