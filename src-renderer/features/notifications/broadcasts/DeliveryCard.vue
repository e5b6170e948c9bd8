<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { stateOf } from '#shared/notifications/broadcast'
import type { BroadcastDetail } from '#shared/notifications/broadcast-bridge'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'
import UiButton from '../../../ui/UiButton.vue'
import UiMeter from '../../../ui/UiMeter.vue'
import { useDesk } from '../../companies/desk'
import { useEditor } from './editor'

defineProps<{ figures: BroadcastDetail['figures'] }>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const desk = useDesk()
const formats = useFormats()
const editor = useEditor()
const queued = computed(() => editor.pending.find(({ name }) => name.endsWith('send')))
const isArriving = computed(
  () =>
    editor.broadcast.delivery === 'ongoing' &&
    stateOf(editor.broadcast, formats.value.now()) === 'active',
)
const progress = computed(() => editor.broadcast.progress)
</script>

<template>
  <section
    :aria-label="t('broadcasts.schedule.delivery')"
    class="flex flex-col gap-2 rounded-lg border bg-page p-4"
  >
    <template v-if="queued">
      <p role="status" class="font-medium">{{ t('broadcasts.delivery.queued') }}</p>
      <UiButton
        v-if="queued.canDiscard"
        class="self-start"
        @click="toasts.attempt(core.command('outbox.discard', { id: queued.id }))"
        >{{ t('broadcasts.delivery.cancel') }}</UiButton
      >
    </template>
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
        {{ t('broadcasts.delivery.received', { count: figures.received }) }}
      </p>
      <p v-if="figures.received > 0" class="flex items-center gap-3">
        <UiMeter :share="figures.read / figures.received" />
        {{
          t('broadcasts.delivery.read', { share: formats.percent(figures.read / figures.received) })
        }}
      </p>
      <p v-else-if="isArriving" class="text-muted">{{ t('broadcasts.delivery.onVisit') }}</p>
    </template>
    <p v-if="!queued && editor.broadcast.sentAt" class="text-xs text-muted">
      {{
        t('broadcasts.delivery.sentBy', {
          name: editor.broadcast.senderName ?? '',
          time: formats.moment(editor.broadcast.sentAt),
        })
      }}
    </p>
    <RouterLink
      v-if="!queued && desk.can('statistics.view')"
      :to="{ path: '/statistics/broadcasts', query: { broadcast: editor.broadcast.id } }"
      class="self-start text-xs text-accent hover:underline"
    >
      {{ t('broadcasts.delivery.statistics') }}
    </RouterLink>
  </section>
</template>
