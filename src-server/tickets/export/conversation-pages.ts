import type { CompanyDatabase } from '../../database/company-scope'
import { numberedPages } from '../../sync/numbered-pages'
import { presentConversations } from '../present'

const PAGE_SIZE = 250

export type Conversation = Awaited<ReturnType<typeof presentConversations>>[number]

export const ticketPages = (db: CompanyDatabase) => numberedPages(db, 'ticket', PAGE_SIZE)

export async function* conversationPages(db: CompanyDatabase): AsyncGenerator<Conversation[]> {
  for await (const tickets of ticketPages(db)) yield presentConversations(db, tickets)
}
