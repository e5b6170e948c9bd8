import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { lastSeenMessageId } from '#shared/tickets/unseen'

/** A message that arrives while the agent has scrolled away from the end has not been seen. */
export function useReading(detail: () => TicketDetail, memberId: string) {
  const messages = () => detail().messages
  const isAtEnd = ref(true)
  const seen = shallowRef(messages())
  watch(
    () => detail().ticket.id,
    () => (isAtEnd.value = true),
  )
  watch([messages, isAtEnd], () => {
    if (isAtEnd.value) seen.value = messages()
  })
  const lastSeenId = computed(() => lastSeenMessageId(seen.value, memberId))
  const hasNews = computed(() => lastSeenMessageId(messages(), memberId) !== lastSeenId.value)
  return reactive({ isAtEnd, lastSeenId, hasNews })
}
