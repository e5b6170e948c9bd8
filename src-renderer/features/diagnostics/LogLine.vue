<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'
import type { LogEntry } from '#shared/diagnostics/logs'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { MarkedText } from '../../ui/text/marked-text'
import UiChip from '../../ui/UiChip.vue'
import { linesOfRequest } from './log-route'

defineProps<{ entry: LogEntry }>()
const t = useText()
const formats = useFormats()
const isOpen = ref(false)
const tones = { debug: 'plain', info: 'plain', warn: 'warning', error: 'danger' } as const
</script>

<template>
  <li class="border-b" :class="{ 'bg-sunken': isOpen }">
    <button
      type="button"
      :aria-expanded="isOpen"
      class="flex w-full items-start gap-2 px-4 py-1 text-left text-xs/5.5 outline-offset-[-2px] hover:bg-hover"
      @click="isOpen = !isOpen"
    >
      <ChevronRight class="mt-0.75 text-muted" :class="{ 'rotate-90': isOpen }" />
      <span class="w-20 shrink-0 whitespace-nowrap text-muted tabular-nums">
        <time
          v-if="entry.time"
          :datetime="entry.time"
          :title="formats.full(Date.parse(entry.time))"
        >
          {{ formats.timeWithSeconds(Date.parse(entry.time)) }}
        </time>
      </span>
      <span class="flex w-24 shrink-0">
        <UiChip :tone="tones[entry.level]">
          {{ t(`diagnostics.logs.levels.${entry.level}`) }}
        </UiChip>
      </span>
      <span class="min-w-0 font-mono" :class="isOpen ? 'wrap-anywhere' : 'truncate'">
        <MarkedText :text="entry.message" />
      </span>
    </button>
    <div v-if="isOpen" class="flex flex-col items-start gap-3 pt-1 pr-4 pb-3 pl-10 text-xs">
      <dl class="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-1 font-mono empty:hidden">
        <template v-for="(value, name) in entry.fields" :key="name">
          <dt class="text-muted">{{ name }}</dt>
          <dd class="wrap-anywhere"><MarkedText :text="value" /></dd>
        </template>
      </dl>
      <figure v-if="entry.stack" class="w-full">
        <figcaption class="mb-1 font-medium">{{ t('diagnostics.logs.stack') }}</figcaption>
        <pre
          class="rounded-sm border bg-page p-2.5 font-mono leading-5 wrap-anywhere whitespace-pre-wrap"
        ><MarkedText :text="entry.stack" /></pre>
      </figure>
      <p v-if="entry.request_id && entry.time" class="flex flex-wrap gap-x-2">
        <RouterLink
          :to="linesOfRequest(entry.request_id, entry.time)"
          class="rounded-sm font-medium text-accent hover:underline"
        >
          {{ t('diagnostics.logs.wholeRequest') }}
        </RouterLink>
        <span class="font-mono text-muted">{{ entry.request_id }}</span>
      </p>
    </div>
  </li>
</template>
