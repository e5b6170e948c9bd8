import type { Presence } from '#shared/presence/presence'
import type { CompanyStore } from '../../database/store'
import { findRow } from '../../sync/row-codec'

const COLLEAGUES = 2

/**
 * A demo's visitor works alone, and would never see presence. So invented colleagues are each on
 * the most pressing of their own tickets. Other companies have none.
 */
export async function colleaguesAtWork(
  { db, id }: CompanyStore,
  visitorId: string,
): Promise<Presence[]> {
  if ((await findRow(db, 'company', id))?.kind !== 'demo') return []
  const tickets = await db
    .selectFrom('tickets')
    .select(['id', 'assigneeId'])
    .where('status', '=', 'wait-moderator')
    .where('snoozed', '=', 0)
    .where('assigneeId', '!=', visitorId)
    .orderBy((eb) => eb('priority', '=', 'high'), 'desc')
    .orderBy('lastMessageAt', 'desc')
    .limit(20)
    .execute()
  return [...new Set(tickets.map(({ assigneeId }) => assigneeId))]
    .slice(0, COLLEAGUES)
    .flatMap((userId) => {
      const ticket = tickets.find(({ assigneeId }) => assigneeId === userId)
      return userId && ticket ? { userId, ticketId: ticket.id, activity: 'viewing' as const } : []
    })
}
