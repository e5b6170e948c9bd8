<script setup lang="ts">
import { Download, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Import } from '#shared/transfer/api'
import { countsWorthShowing } from '#shared/transfer/counts'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import TransferProgress from './TransferProgress.vue'
import { useFailedRows } from './use-failed-rows'

const { run } = defineProps<{ run: Import }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const saveFailedRows = useFailedRows()

const tones = {
  draft: 'plain',
  running: 'plain',
  done: 'accent',
  stopped: 'warning',
  failed: 'danger',
} as const
const isRunning = computed(() => run.state === 'running')
const ask = (name: 'imports.stop' | 'imports.remove') =>
  toasts.attempt(core.call(name, { id: run.id }))
</script>

<template>
  <div role="group" :aria-label="run.name" class="flex flex-col gap-2">
    <div class="flex items-center gap-2">
      <p class="truncate font-medium">{{ run.name }}</p>
      <UiChip role="status" :tone="tones[run.state]">{{
        t(`importing.states.${run.state}`)
      }}</UiChip>
      <span class="ml-auto shrink-0 text-xs text-muted">{{
        formats.moment(Date.parse(run.created_at))
      }}</span>
      <UiButton v-if="isRunning" :disabled="!desk.isOnline" @click="ask('imports.stop')">{{
        t('importing.stop')
      }}</UiButton>
      <UiIconButton
        v-else
        :icon="X"
        :label="t('importing.remove')"
        :disabled="!desk.isOnline"
        @click="ask('imports.remove')"
      />
    </div>
    <TransferProgress
      v-if="isRunning"
      :label="run.name"
      :done="run.counts.rows"
      :total="run.total"
    />
    <dl class="flex flex-wrap gap-x-6 gap-y-2">
      <div v-for="name in countsWorthShowing(run.kind, run.counts)" :key="name">
        <dt class="text-xs text-muted">{{ t(`importing.counts.${name}`) }}</dt>
        <dd
          class="text-body font-semibold tabular-nums"
          :class="{ 'text-danger': name === 'rejected' }"
        >
          {{ formats.number(run.counts[name]) }}
        </dd>
      </div>
    </dl>
    <p v-if="run.state === 'stopped' || run.state === 'failed'" class="text-xs text-muted">
      {{ t('importing.unfinished') }}
    </p>
    <div
      v-if="!isRunning && run.counts.rejected > 0"
      class="flex flex-wrap items-center gap-x-3 gap-y-1 pb-1"
    >
      <UiButton
        :icon="Download"
        :disabled="!desk.isOnline"
        @click="toasts.attempt(saveFailedRows(run))"
        >{{ t('importing.download') }}</UiButton
      >
      <p class="text-xs text-muted">{{ t('importing.downloadHint') }}</p>
    </div>
  </div>
</template>
