<script setup lang="ts">
import { useText } from '../i18n/text'
import { useFormats } from '../i18n/use-formats'
import { useToasts } from './toasts'
import UiButton from './UiButton.vue'
import UiMeter from './UiMeter.vue'

const t = useText()
const formats = useFormats()
const toasts = useToasts()
</script>

<template>
  <div
    v-for="(work, index) in toasts.works"
    :key="index"
    class="floating pointer-events-auto flex w-87 max-w-full items-center gap-3 py-2 pr-1.5 pl-3.5"
    data-toast
  >
    <div
      role="progressbar"
      :aria-label="work.text"
      :aria-valuenow="work.done"
      :aria-valuemax="work.total"
      class="min-w-0 grow"
    >
      <p class="mb-1.5 flex justify-between gap-3">
        <span class="truncate">{{ work.text }}</span>
        <span class="shrink-0 text-muted tabular-nums">{{
          t('sync.progress', { done: formats.number(work.done), total: formats.number(work.total) })
        }}</span>
      </p>
      <UiMeter :share="work.done / work.total" />
    </div>
    <UiButton :disabled="work.isStopped" @click="work.isStopped = true">{{
      t('triage.stop')
    }}</UiButton>
  </div>
</template>
