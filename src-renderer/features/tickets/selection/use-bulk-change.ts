import { BULK_SLICE, type SelectedTicket } from '#shared/outbox/bridge'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../../bridge/core'
import { useProblemText, useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'
import { useUndo } from '../../outbox/use-undo'
import type { Change } from '../triage/use-changes'

/** Gives a function that makes a change to many tickets, with one undo for all that it has done. */
export function useBulkChange() {
  const t = useText()
  const core = useCore()
  const undo = useUndo()
  const toasts = useToasts()
  const formats = useFormats()
  const describe = useProblemText()

  function report({ text }: Change, ids: readonly string[], problems: readonly Problem[]): void {
    if (ids.length === 0) {
      toasts.show(problems.length > 0 ? { problems } : { text: t('triage.bulk.nothing') })
      return
    }
    const counted = { text, count: ids.length, shown: formats.value.number(ids.length) }
    const done = t('triage.bulk.done', counted)
    const reason = describe(problems)
    undo.offer(reason ? t('triage.bulk.partly', { done, reason }) : done, ids)
  }

  return async (change: Change, tickets: readonly SelectedTicket[]): Promise<void> => {
    const { name, args } = change
    const ids: string[] = []
    let problem: Problem | undefined
    let offset = 0
    toasts.dismiss()
    try {
      await toasts.inSteps(t('triage.bulk.working'), tickets.length, async () => {
        const slice = tickets.slice(offset, (offset += BULK_SLICE))
        const added = await core.command('outbox.addForTickets', { name, args, tickets: slice })
        ids.push(...added.ids)
        problem ??= added.refused[0]
        return tickets.length - offset
      })
    } catch (error) {
      // What was done before the failure can still be undone.
      problem = problemsOf(error)[0]
    }
    report(change, ids, problem ? [problem] : [])
  }
}
