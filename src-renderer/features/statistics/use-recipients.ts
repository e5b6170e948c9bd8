import { shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import type { RecipientPage } from '#shared/statistics/recipients'
import { useCore } from '../../bridge/core'

/** One list of a broadcast's recipients, which the server gives page by page. */
export function useRecipients(list: { broadcastId: string; read: boolean }) {
  const core = useCore()
  const shown = shallowRef<RecipientPage & { number: number }>()
  const problems = shallowRef<readonly Problem[]>([])
  /** Where each page that has been reached begins. */
  const starts = [0]
  let wanted = 1

  async function turnTo(number = wanted): Promise<void> {
    wanted = number
    try {
      const after = starts[number - 1] ?? 0
      const page = await core.command('statistics.recipients', { ...list, after })
      if (number !== wanted) return
      if (page.next !== null) starts[number] = page.next
      shown.value = { ...page, number }
      problems.value = []
    } catch (error) {
      if (number === wanted) problems.value = problemsOf(error)
    }
  }

  void turnTo()
  return { shown, problems, turnTo }
}
