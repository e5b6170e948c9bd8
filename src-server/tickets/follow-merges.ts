import { stageRows } from '#shared/sync/rows'
import { isSuperseded, originalOf, survivorOf, type Reader } from '#shared/tickets/merge/links'
import type { Ticket } from '#shared/tickets/ticket'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import type { Subscriber } from '../database/company-transaction'
import { withSourcesOnDemand } from '../sync/load-on-demand'
import { findRows } from '../sync/row-codec'

function follow(db: CompanyDatabase, find: (rows: Reader) => Ticket | undefined) {
  return withSourcesOnDemand(db, (sources) => find(stageRows(sources.rows).rows))
}

export function findSurvivor(db: CompanyDatabase, id: string): Promise<Ticket | undefined> {
  return follow(db, (rows) => survivorOf(rows, id))
}

/** Where a public link leads. Both ends must be public, or it would tell of a private ticket. */
export async function publicFaceOf(db: CompanyDatabase, ticket: Ticket) {
  if (ticket.visibility !== 'public') return undefined
  if (!isSuperseded(ticket)) return ticket
  const original = await follow(db, (rows) => originalOf(rows, ticket.id))
  return original?.visibility === 'public' ? original : undefined
}

/** When a ticket is erased with its contact, those that repeated it stand by themselves again. */
export const releaseDuplicates: Subscriber = async ({ db, feed }, event) => {
  if (event.type !== 'contact.deleted') return
  for (const ticketIds of inBatches(event.ticketIds)) {
    const duplicates = await findRows(db, 'ticket', 'duplicateOfId', ticketIds)
    await feed.put(
      'ticket',
      duplicates.map((ticket) => ({ ...ticket, duplicateOfId: null })),
    )
  }
}
