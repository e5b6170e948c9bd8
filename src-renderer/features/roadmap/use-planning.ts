import { Refusal } from '#shared/problems/problem'
import { laneOf, withPlan, type Plan } from '#shared/roadmap/lanes'
import type { Ticket } from '#shared/tickets/ticket'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'

export type Card = Omit<Ticket, 'extra'>

/** Changes a ticket's place on the roadmap. The toast tells of it, also aloud, and offers undo. */
export function usePlanning() {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()

  /** A change that has not left is simply dropped. One that has is answered by its opposite. */
  async function takeBack(id: string, opposite: () => Promise<unknown>): Promise<void> {
    try {
      await core.command('outbox.discard', { id })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      await opposite()
    }
  }

  function describe(card: Card, changes: Partial<Plan>): string {
    const { title, votes, hasShipped } = card
    const lane = laneOf(withPlan(card, changes, Date.now()))
    if (lane === laneOf(card)) return t('roadmap.done.changed', { title })
    if (lane === null) return t('roadmap.done.left', { title })
    if (lane === 'shipped' && votes > 0 && !hasShipped) return t('roadmap.done.shipped', { title })
    return t('roadmap.done.moved', { title, lane: t(`roadmap.lanes.${lane}`) })
  }

  async function plan(card: Card, changes: Partial<Plan>): Promise<void> {
    const { id: ticketId, progress, scheduledFor, shippedAt } = card
    const id = await core.mutate('ticket.plan', { ticketId, ...changes })
    const opposite = () =>
      core.mutate('ticket.plan', { ticketId, progress, scheduledFor, shippedAt })
    toasts.show({ text: describe(card, changes), undo: () => takeBack(id, opposite) })
  }

  async function setVisibility(card: Card, visibility: 'private' | 'public'): Promise<void> {
    const { id: ticketId, title, visibility: before } = card
    const set = (visibility: Card['visibility']) =>
      core.mutate('ticket.setVisibility', { ticketId, visibility })
    const id = await set(visibility)
    const outcome = before === 'pending' && visibility === 'private' ? 'declined' : visibility
    const text = t(`roadmap.done.${outcome}`, { title })
    toasts.show({ text, undo: () => takeBack(id, () => set(before)) })
  }

  return { plan, setVisibility }
}
