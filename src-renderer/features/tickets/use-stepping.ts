import { nextTick, shallowRef, watch } from 'vue'
import type { TicketDetail, TicketPlace } from '#shared/tickets/bridge'
import { useCore } from '../../bridge/core'
import { useKeyQueue } from '../../ui/key-queue'
import { useToasts } from '../../ui/toasts'
import { useTicketRoute } from './use-ticket-route'

export type Direction = 'nextId' | 'previousId'

/**
 * Moves through the list. Answering a ticket sends it down the queue or out of the view, so "next"
 * means the next from where the ticket stood when it was opened.
 */
export function useStepping() {
  const core = useCore()
  const toasts = useToasts()
  const { holdDuring } = useKeyQueue()
  const { filter, selectedId, replace } = useTicketRoute()
  const placeOf = (id = '') => core.query('tickets.place', { filter: filter.value, id })
  const upcoming = shallowRef<TicketDetail | null>(null)
  let whenOpened: Promise<TicketPlace>

  watch([filter, selectedId], () => void toasts.attempt((whenOpened = placeOf(selectedId.value))), {
    immediate: true,
    flush: 'sync',
  })

  async function idAt(offset: number): Promise<string | undefined> {
    const page = await core.query('tickets.page', { filter: filter.value, offset, limit: 1 })
    return page.tickets[0]?.id
  }

  async function neighbour(direction: Direction): Promise<string | undefined> {
    const before = await whenOpened
    const former = before[direction] ?? undefined
    const [now, ofFormer] = await Promise.all([placeOf(selectedId.value), placeOf(former)])
    if (before.index !== now.index && ofFormer.index !== null) return former
    if (now.index !== null) return now[direction] ?? undefined
    return idAt(Math.max(0, (before.index ?? 0) - (direction === 'nextId' ? 0 : 1)))
  }

  /** The ticket is read first, so that the list and the pane change in one frame. */
  async function open(id?: string): Promise<void> {
    upcoming.value = id ? await core.query('tickets.detail', { id }) : null
    await replace({ id })
    await nextTick()
    upcoming.value = null
  }

  const inTurn = (step: () => Promise<unknown>) =>
    toasts.attempt(holdDuring(core.holdChanges(step())))

  return {
    upcoming,
    step: (direction: Direction) =>
      inTurn(async () => {
        const id = await neighbour(direction)
        if (id) await open(id)
      }),
    /** After a ticket is done with: the next, or else the one before, or else none. */
    moveOn: () =>
      inTurn(async () => open((await neighbour('nextId')) ?? (await neighbour('previousId')))),
  }
}
