<script setup lang="ts">
import { FileQuestionMark } from '@lucide/vue'
import { nextTick, ref, watch } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useKeyQueue } from '../../../ui/key-queue'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import type { ComposerHandle } from '../composer/composer-handle'
import MergeDialog from '../merge/MergeDialog.vue'
import { useTicketRoute } from '../use-ticket-route'
import OpenTicket from './OpenTicket.vue'

const { id, upcoming } = defineProps<{
  id: string
  upcoming: TicketDetail | null
  moveOn: () => Promise<unknown>
}>()
const t = useText()
const core = useCore()
const { go, replace } = useTicketRoute()
const { data: detail, problems, untilFresh } = useQuery('tickets.detail', () => ({ id }))
const { holdDuring } = useKeyQueue()

// The earlier ticket stays on screen until this one is here, and must not get its keys.
watch(
  () => id,
  () => {
    if (upcoming?.ticket.id === id) detail.value = upcoming
    else void holdDuring(core.holdChanges(untilFresh()))
  },
  { immediate: true },
)

// The id of a merged ticket opens its survivor, which the address and the list should then name.
watch(detail, (shown) => {
  if (shown && shown.ticket.id !== id) void replace({ id: shown.ticket.id })
})

// A colleague's merge can come in mid-sentence, and the rest of it must not be taken for shortcuts.
const open = ref<{ composer?: ComposerHandle }>()
watch(detail, async (shown, before) => {
  const isMergedAway = before?.ticket.id === id && shown?.ticket.id !== id
  const mode = isMergedAway && open.value?.composer?.writingIn()
  if (mode) await nextTick().then(() => open.value?.composer?.write(mode))
})
</script>

<template>
  <UiFailure v-if="problems.length > 0 && detail?.ticket.id !== id" :problems />
  <template v-else-if="detail">
    <OpenTicket ref="open" :detail :move-on />
    <MergeDialog :key="`merging ${detail.ticket.id}`" :ticket="detail.ticket" />
  </template>
  <UiEmpty
    v-else-if="detail === null"
    :icon="FileQuestionMark"
    :title="t('tickets.missing')"
    :hint="t('tickets.missingHint')"
  >
    <UiButton @click="go({ id: undefined })">{{ t('tickets.backToList') }}</UiButton>
  </UiEmpty>
</template>
