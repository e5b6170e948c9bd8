<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { BroadcastDetail } from '#shared/notifications/broadcast-bridge'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiMeter from '../../../ui/UiMeter.vue'
import { useDesk } from '../../companies/desk'
import { useEditor } from './editor'

defineProps<{ figures: BroadcastDetail['figures']; isQueued: boolean }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const editor = useEditor()
const progress = computed(() => editor.broadcast.progress)
</script>

<template>
  <section
    :aria-label="t('broadcasts.schedule.delivery')"
    class="flex flex-col gap-2 rounded-lg border bg-page p-4"
  >
    <p v-if="isQueued" role="status" class="font-medium">{{ t('broadcasts.delivery.queued') }}</p>
    <template v-else-if="progress">
      <p role="status" class="font-medium">
        {{ t('broadcasts.delivery.attaching', { size: formats.number(progress.attached) }) }}
      </p>
      <UiMeter :share="progress.passed / (progress.last ?? Infinity)" />
    </template>
    <template v-else-if="figures">
      <p class="text-muted">
        <strong class="text-hero font-semibold text-text tabular-nums">{{
          formats.number(figures.received)
        }}</strong>
        {{ t('broadcasts.delivery.received') }}
      </p>
      <p v-if="figures.received > 0" class="flex items-center gap-3">
        <UiMeter :share="figures.read / figures.received" />
        {{
          t('broadcasts.delivery.read', { share: formats.percent(figures.read / figures.received) })
        }}
      </p>
    </template>
    <p v-if="!isQueued && editor.broadcast.sentAt" class="text-xs text-muted">
      {{
        t('broadcasts.delivery.sentBy', {
          name: editor.broadcast.senderName ?? '',
          time: formats.moment(editor.broadcast.sentAt),
        })
      }}
    </p>
    <RouterLink
      v-if="!isQueued && desk.can('statistics.view')"
      :to="{ path: '/statistics/broadcasts', query: { broadcast: editor.broadcast.id } }"
      class="self-start text-xs text-accent hover:underline"
    >
      {{ t('broadcasts.delivery.statistics') }}
    </RouterLink>
  </section>
</template>
