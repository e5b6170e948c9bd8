import type { Change } from '#shared/sync/protocol'
import { openStatuses } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../database/company-scope'
import { changeOf } from '../sync/feed-reader'

const TICKETS = 100

/** The first screens of the queue, with their conversations. The order is that of `sortKeys`. */
export async function topOfQueue(db: CompanyDatabase): Promise<Change[]> {
  const tickets = await db
    .selectFrom('tickets')
    .selectAll()
    .where('status', 'in', openStatuses)
    .where('snoozed', '=', 0)
    .orderBy('answered')
    .orderBy((eb) => eb('priority', '=', 'high'), 'desc')
    .orderBy((eb) => eb('priority', '=', 'low'))
    .orderBy((eb) => eb('status', '=', 'wait-customer'))
    .orderBy('lastMessageAt', 'desc')
    .limit(TICKETS)
    .execute()
  if (tickets.length === 0) return []

  const ids = tickets.map(({ id }) => id)
  const partsIn = (table: 'messages' | 'timelineEntries') =>
    db.selectFrom(table).selectAll().where('ticketId', 'in', ids).execute()
  return [
    ...tickets.map((row) => changeOf('ticket', row)),
    ...(await partsIn('messages')).map((row) => changeOf('message', row)),
    ...(await partsIn('timelineEntries')).map((row) => changeOf('timelineEntry', row)),
  ]
}
