import { computed, shallowRef, watch } from 'vue'
import type { CheckedMailStatus } from '#shared/notifications/mail-status'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useDesk } from '../../companies/desk'

/** Shows the server's last answer at once, and asks again whenever the connection changes. */
export function useMailStatus() {
  const core = useCore()
  const desk = useDesk()
  const remembered = useQuery('mail.status', null).data
  const fresh = shallowRef<CheckedMailStatus>()
  const problems = shallowRef<readonly Problem[]>([])

  watch(
    () => desk.sync?.connection,
    async (_connection, _before, onCleanup) => {
      const asking = new AbortController()
      onCleanup(() => asking.abort())
      try {
        const status = await core.command('mail.check', null)
        if (asking.signal.aborted) return
        fresh.value = status
        problems.value = []
      } catch (error) {
        if (!asking.signal.aborted) problems.value = problemsOf(error)
      }
    },
    { immediate: true },
  )

  return { status: computed(() => fresh.value ?? remembered.value), problems }
}
