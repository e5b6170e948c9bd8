<script setup lang="ts">
import type { ServerState } from '../../bridge/use-server'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'

/** Says why an administration screen's buttons are off, and how old what it shows is. */
defineProps<{ of?: ServerState }>()
const t = useText()
const desk = useDesk()
const describe = useProblemText()
const formats = useFormats()
</script>

<template>
  <UiNotice v-if="of?.problems.length" tone="danger">{{ describe(of.problems) }}</UiNotice>
  <UiNotice v-else-if="of?.outage?.keptAt" tone="warning">
    {{ t('sync.server.kept', { time: formats.full(of.outage.keptAt) }) }}
  </UiNotice>
  <UiNotice v-else-if="of?.outage" tone="warning">{{ t('sync.server.nothingKept') }}</UiNotice>
  <UiNotice v-else-if="!desk.isOnline" tone="warning">{{ t('sync.server.needed') }}</UiNotice>
</template>
