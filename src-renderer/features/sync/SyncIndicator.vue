<script setup lang="ts">
import { CircleAlert, CloudCheck, CloudOff, RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { captionsOf } from '../../ui/shortcuts'
import { useDesk } from '../companies/desk'
import { describeStatus } from './describe-status'

defineProps<{ onlyNews?: boolean }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()

const isCutOff = computed(
  () => !['online', 'connecting'].includes(desk.sync?.connection ?? 'online'),
)
const isNews = computed(() => isCutOff.value || Boolean(desk.sync?.stuck))
const icon = computed(() => {
  if (isCutOff.value) return CloudOff
  const isIdle = desk.sync?.connection === 'online' && !desk.sync.pending && !desk.sync.download
  return isIdle ? CloudCheck : RefreshCw
})
</script>

<template>
  <button
    v-if="desk.sync && core.connected.value && (isNews || !onlyNews)"
    type="button"
    :title="`${t('app.shortcut.outbox')} (${captionsOf('outbox')[0]})`"
    class="flex shrink-0 flex-col gap-1 rounded-sm text-left text-xs font-medium *:rounded-sm *:px-2 *:py-1.5"
    data-testid="sync"
  >
    <span v-if="desk.sync.stuck > 0" class="flex items-center gap-2 bg-danger-tint text-danger">
      <CircleAlert />{{ t('sync.stuck', { count: desk.sync.stuck }) }}
    </span>
    <span
      v-if="icon !== CloudCheck || !desk.sync.stuck"
      :class="isCutOff ? 'bg-warning-tint text-warning' : 'text-muted hover:bg-hover'"
    >
      <span class="flex items-center gap-2"
        ><component :is="icon" />{{ describeStatus(t, desk.sync) }}</span
      >
      <template v-if="desk.sync.download?.total">
        <span class="mt-2 block h-1 overflow-hidden rounded-full bg-line">
          <span
            class="block h-full bg-accent transition-[width]"
            :style="{ width: `${(100 * desk.sync.download.done) / desk.sync.download.total}%` }"
          />
        </span>
        <span class="mt-1 block font-normal tabular-nums">
          {{
            t('sync.progress', {
              done: formats.number(desk.sync.download.done),
              total: formats.number(desk.sync.download.total),
            })
          }}
        </span>
      </template>
    </span>
  </button>
</template>
