import { computed, ref, shallowRef, watch } from 'vue'
import type { ReceiptPage } from '#shared/notifications/receipt-bridge'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useDesk } from '../companies/desk'

const OFFLINE_CODES = ['needs-connection', 'unreachable']

/** A page of what one contact has received. It is asked for again when the connection changes. */
export function useReceipts(contactId: () => string) {
  const core = useCore()
  const desk = useDesk()
  const page = ref(1)
  const attempt = ref(0)
  const receipts = shallowRef<ReceiptPage>()
  const problems = shallowRef<readonly Problem[]>([])

  watch(
    [contactId, page, attempt, () => desk.sync?.connection],
    async (_now, _before, onCleanup) => {
      const question = new AbortController()
      onCleanup(() => question.abort())
      const answer = await core
        .command('receipts.ofContact', { contactId: contactId(), page: page.value })
        .then(
          (found) => ({ found, failure: [] }),
          (error: unknown) => ({ found: undefined, failure: problemsOf(error) }),
        )
      if (question.signal.aborted) return
      receipts.value = answer.found
      problems.value = answer.failure
    },
    { immediate: true },
  )

  return {
    page,
    receipts,
    problems,
    isOffline: computed(() => problems.value.some(({ code }) => OFFLINE_CODES.includes(code))),
    retry: () => attempt.value++,
  }
}
