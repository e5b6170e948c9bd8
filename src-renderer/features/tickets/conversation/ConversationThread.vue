<script setup lang="ts">
import { ArrowDown } from '@lucide/vue'
import { useResizeObserver } from '@vueuse/core'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import type { OutboxItem } from '#shared/outbox/bridge'
import type { TicketDetail } from '#shared/tickets/bridge'
import type { ComposerMode } from '#shared/tickets/drafts'
import { inOrder } from '#shared/tickets/message'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import UiButton from '../../../ui/UiButton.vue'
import { useDesk } from '../../companies/desk'
import OutboxCard from '../../outbox/OutboxCard.vue'
import { contactNameOf } from '../contact-name'
import { useTicketRoute } from '../use-ticket-route'
import MessageBubble from './MessageBubble.vue'
import TimelineLine from './TimelineLine.vue'
import { useEndFirst } from './use-end-first'

const { detail } = defineProps<{ detail: TicketDetail; hasNews: boolean }>()
const isAtEnd = defineModel<boolean>('atEnd', { required: true })
const emit = defineEmits<{ undone: [mode: ComposerMode] }>()

const t = useText()
const core = useCore()
const toasts = useToasts()
const me = useDesk().account.user.id
const { data: outbox } = useQuery('outbox.list', { subjectId: detail.ticket.id })

const events = computed(() => inOrder([...detail.messages, ...detail.timeline]))
// A search's first match may be anywhere.
const { shown, isGrowing } = useEndFirst(() => events.value, useTicketRoute().isSearching.value)
const stuck = computed(() => outbox.value?.filter(({ state }) => state !== 'pending'))

/** A timeline entry's id begins with that of its mutation. */
const pendingFor = (id: string) =>
  outbox.value?.find(
    (item) => item.state === 'pending' && (item.args.messageId === id || id.startsWith(item.id)),
  )

async function undo({ id, name }: OutboxItem): Promise<void> {
  if (await toasts.attempt(core.command('outbox.undo', { id }))) {
    emit('undone', name === 'ticket.addNote' ? 'note' : 'reply')
  }
}

// The end stays in view as the conversation grows, unless the reader has scrolled away from it.
const scroller = useTemplateRef<HTMLElement>('scroller')
const scrollToEnd = () => scroller.value?.scrollTo({ top: scroller.value.scrollHeight })

function noteScroll(): void {
  const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = scroller.value ?? {}
  isAtEnd.value = scrollHeight - scrollTop - clientHeight < 40
}
useResizeObserver([scroller, useTemplateRef('content')], () => {
  if (isAtEnd.value) scrollToEnd()
})
// What the agent has just written, or must now decide on, is shown wherever they were reading.
const ownMessages = () => detail.messages.filter(({ authorId }) => authorId === me).length
watch(
  () => ownMessages() + (stuck.value?.length ?? 0),
  (now, before) => {
    if (now > before) scrollToEnd()
  },
  { flush: 'post' },
)
onMounted(() => {
  const match = scroller.value?.querySelector('mark')
  match?.scrollIntoView({ block: 'center' })
  if (match) noteScroll()
})
</script>

<template>
  <div
    ref="scroller"
    role="log"
    :aria-live="isGrowing ? 'off' : undefined"
    tabindex="0"
    :aria-label="t('tickets.messages')"
    class="min-h-0 grow overflow-y-auto contain-strict outline-offset-[-2px]"
    @scroll.passive="noteScroll"
  >
    <div ref="content" class="mx-auto flex max-w-4xl flex-col gap-4 p-6">
      <template v-for="event in shown" :key="event.id">
        <MessageBubble
          v-if="'body' in event"
          :message="event"
          :contact-name="contactNameOf(t, detail.ticket)"
          :pending="pendingFor(event.id)"
          @undo="undo"
        />
        <TimelineLine v-else :entry="event" :pending="pendingFor(event.id) !== undefined" />
      </template>
      <p v-if="detail.messages.length === 0" class="text-muted">
        {{ t('tickets.messagesMissing') }}
      </p>
      <OutboxCard v-for="item in stuck" :key="item.id" :item class="ml-10" />
    </div>
  </div>
  <div v-if="hasNews" class="flex h-0 items-end justify-center">
    <UiButton
      tone="primary"
      :icon="ArrowDown"
      class="relative mb-2 shadow-float"
      @click="scrollToEnd"
      >{{ t('tickets.newMessage') }}</UiButton
    >
  </div>
</template>
