<script setup lang="ts">
import { ref, watch } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import type { ComposerMode } from '#shared/tickets/drafts'
import { useText } from '../../../i18n/text'
import { useLayout } from '../../../ui/layout'
import { useShortcut } from '../../../ui/shortcuts'
import { useToasts } from '../../../ui/toasts'
import UiDialog from '../../../ui/UiDialog.vue'
import { useDesk } from '../../companies/desk'
import ClosedComposer from '../composer/ClosedComposer.vue'
import type { ComposerHandle } from '../composer/composer-handle'
import TicketComposer from '../composer/TicketComposer.vue'
import DetailsPane from '../details/DetailsPane.vue'
import SnoozeBanner from '../snooze/SnoozeBanner.vue'
import { useCopying } from '../triage/use-copying'
import { useTriageKeys } from '../triage/use-triage-keys'
import { provideTicketActions } from '../use-ticket-actions'
import ConversationThread from './ConversationThread.vue'
import TicketHeader from './TicketHeader.vue'
import { useReading } from './use-reading'

/** It stays from one ticket to the next. The parts that hold something of a ticket have its key. */
const { detail, moveOn } = defineProps<{ detail: TicketDetail; moveOn: () => Promise<unknown> }>()

const t = useText()
const desk = useDesk()
const toasts = useToasts()
const layout = useLayout()
const reading = useReading(() => detail, desk.account.user.id)
const actions = provideTicketActions({
  ticket: () => detail.ticket,
  lastSeenMessageId: () => reading.lastSeenId,
  moveOn: () => moveOn(),
})
const areDetailsOpen = ref(false)
const isAssigning = ref(false)
const composer = ref<ComposerHandle>()

/** A button that kept the focus would take a space, meant for scrolling, for the next ticket. */
function leaveTicket(): void {
  areDetailsOpen.value = isAssigning.value = false
  document.querySelector<HTMLElement>('[data-ticket] :focus')?.blur()
}
watch(() => detail.ticket.id, leaveTicket)

async function chooseAssignee(): Promise<void> {
  areDetailsOpen.value = !layout.fitsDetails
  // The drawer takes the focus as it opens, which would close a menu that was open already.
  await new Promise(requestAnimationFrame)
  isAssigning.value = true
}

/** After a message has been taken back, its toast has nothing left to undo. */
async function writeOn(mode: ComposerMode): Promise<void> {
  toasts.dismiss()
  await composer.value?.write(mode)
}

useShortcut('assign', chooseAssignee, { when: () => desk.can('tickets.edit') })
useTriageKeys({ apply: actions.apply, ticket: () => detail.ticket })
useCopying(() => detail.ticket)
defineExpose({ composer })
</script>

<template>
  <section
    :aria-label="t('tickets.conversation')"
    data-ticket
    class="flex min-w-0 grow basis-0 flex-col"
  >
    <TicketHeader :detail @details="areDetailsOpen = true" />
    <SnoozeBanner :ticket="detail.ticket" />
    <ConversationThread
      :key="detail.ticket.id"
      v-model:at-end="reading.isAtEnd"
      :detail
      :has-news="reading.hasNews"
      @undone="writeOn"
    />
    <template v-if="desk.can('tickets.reply')">
      <TicketComposer :key="detail.ticket.id" ref="composer" :detail />
    </template>
    <template v-else>
      <ClosedComposer :key="detail.ticket.id" :ticket-id="detail.ticket.id" />
    </template>
  </section>
  <DetailsPane
    v-if="layout.fitsDetails"
    v-model:assigning="isAssigning"
    :detail
    data-ticket
    class="w-66 shrink-0 border-l contain-strict"
  />
  <UiDialog v-else v-model:open="areDetailsOpen" :title="t('tickets.details')" place="right">
    <DetailsPane v-model:assigning="isAssigning" :detail />
  </UiDialog>
</template>
