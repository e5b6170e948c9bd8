<script setup lang="ts">
import { ref } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { useLayout } from '../../../ui/layout'
import { useShortcut } from '../../../ui/shortcuts'
import UiDialog from '../../../ui/UiDialog.vue'
import { useDesk } from '../../companies/desk'
import TicketComposer from '../composer/TicketComposer.vue'
import DetailsPane from '../details/DetailsPane.vue'
import { useTicketActions } from '../use-ticket-actions'
import ConversationThread from './ConversationThread.vue'
import TicketHeader from './TicketHeader.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const emit = defineEmits<{ done: [] }>()

const t = useText()
const desk = useDesk()
const layout = useLayout()
const actions = useTicketActions(() => detail)
const areDetailsOpen = ref(false)
const isAssigning = ref(false)
const composer = ref<{ reload: (mode: 'reply' | 'note') => void }>()

useShortcut('assignToMe', () => actions.assign(desk.account.user.id))
useShortcut('assign', async () => {
  areDetailsOpen.value = !layout.fitsDetails
  // The drawer takes the focus as it opens, which would close a menu that was open already.
  await new Promise(requestAnimationFrame)
  isAssigning.value = desk.can('tickets.edit')
})
</script>

<template>
  <section :aria-label="t('tickets.conversation')" class="flex min-w-0 grow basis-0 flex-col">
    <TicketHeader :detail @done="emit('done')" @details="areDetailsOpen = true" />
    <ConversationThread :detail @undone="composer?.reload($event)" />
    <TicketComposer v-if="desk.can('tickets.reply')" ref="composer" :detail @done="emit('done')" />
  </section>
  <DetailsPane
    v-if="layout.fitsDetails"
    v-model:assigning="isAssigning"
    :detail
    class="w-66 shrink-0 border-l"
  />
  <UiDialog v-else v-model:open="areDetailsOpen" :title="t('tickets.details')" place="right">
    <DetailsPane v-model:assigning="isAssigning" :detail />
  </UiDialog>
</template>
