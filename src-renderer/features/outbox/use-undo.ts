import { useRouter } from 'vue-router'
import { SECOND } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'

/** How long a change that has no opposite waits in the outbox, so that it can be taken back. */
export const TAKE_BACK_DELAY = 5 * SECOND

/** Gives a function that leads back to where the agent is now. */
export function usePlace() {
  const router = useRouter()
  return () => {
    const place = router.currentRoute.value.fullPath
    return () => router.push(place)
  }
}

/** Changes to tickets that a toast, or Z, takes back. `undo-mutations.ts` lists the fields. */
export function useUndo() {
  const t = useText()
  const core = useCore()
  const formats = useFormats()
  const toasts = useToasts()

  async function revert(ids: readonly string[]): Promise<void> {
    let remaining = ids
    let undone = 0
    await toasts.inSteps(t('triage.undoing'), ids.length, async () => {
      const step = await core.command('outbox.revert', { ids: [...remaining] })
      undone += step.undone
      remaining = step.remaining
      return remaining.length
    })
    const count = ids.length - remaining.length - undone
    const shown = formats.value.number(count)
    if (count === 0) return
    toasts.show({
      text: ids.length === 1 ? t('triage.kept') : t('triage.keptSome', { count, shown }),
    })
  }

  /** One undo for all of these mutations. `afterwards` may lead back to the ticket. */
  function offer(text: string, ids: readonly string[], afterwards?: () => unknown): void {
    toasts.show({ text, undo: () => revert(ids).then(afterwards) })
  }

  return { offer }
}
