import type { CompanyDatabase } from '../../database/company-scope'
import { decodeRow } from '../../sync/row-codec'
import { presentConversations } from '../present'

const PAGE_SIZE = 250

export type Conversation = Awaited<ReturnType<typeof presentConversations>>[number]

/** Every ticket, lowest number first, with only one page in memory at a time. */
export async function* ticketPages(db: CompanyDatabase) {
  for (let after = 0; ;) {
    const rows = await db
      .selectFrom('tickets')
      .selectAll()
      .where('number', '>', after)
      .orderBy('number')
      .limit(PAGE_SIZE)
      .execute()
    const last = rows.at(-1)?.number
    if (!last) return
    yield rows.map((row) => decodeRow('ticket', row))
    after = last
  }
}

export async function* conversationPages(db: CompanyDatabase): AsyncGenerator<Conversation[]> {
  for await (const tickets of ticketPages(db)) yield presentConversations(db, tickets)
}
