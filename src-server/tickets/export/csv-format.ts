import type { z } from 'zod'
import type { CompanyDatabase } from '../../database/company-scope'
import { ticketPages, type Conversation } from './conversation-pages'
import { headerOfExtra, ownHeaders, type conversationSchema } from './csv-layout'
import { csvHead, csvLines } from './csv-lines'

function conversationCell([opening, ...later]: Conversation['messages']): string {
  if (!opening) return ''
  const cell: z.input<typeof conversationSchema> = [
    { author: opening.author, authorName: opening.author_name },
    ...later.map(({ author, author_name: authorName, internal, created_at: createdAt, body }) => ({
      author,
      authorName,
      internal,
      createdAt,
      body,
    })),
  ]
  return JSON.stringify(cell)
}

function ownCells(ticket: Conversation): Record<string, string> {
  return {
    sourceId: String(ticket.number),
    title: ticket.title,
    status: ticket.status,
    priority: ticket.priority,
    // A tag's name may hold a comma, but never a line break.
    category: ticket.categories.join('\n'),
    tags: ticket.labels.join('\n'),
    assignee: ticket.assignee?.email ?? '',
    name: ticket.contact.name ?? '',
    email: ticket.contact.email ?? '',
    createdAt: ticket.created_at,
    body: ticket.messages[0]?.body ?? '',
    locked: ticket.locked ? 'yes' : 'no',
    conversation: conversationCell(ticket.messages),
    ticketId: ticket.id,
  } satisfies Record<keyof typeof ownHeaders, string>
}

function cellsOf(ticket: Conversation, extraNames: readonly string[]): string[] {
  const own = ownCells(ticket)
  const extra = new Map(Object.entries(ticket.extra))
  return [
    ...Object.keys(ownHeaders).map((field) => own[field] ?? ''),
    ...extraNames.map((name) => extra.get(name) ?? ''),
  ]
}

async function findExtraNames(db: CompanyDatabase): Promise<string[]> {
  const names = new Set<string>()
  for await (const tickets of ticketPages(db)) {
    for (const { name } of tickets.flatMap(({ extra }) => extra)) names.add(name)
  }
  return [...names]
}

export async function csvFormat(db: CompanyDatabase) {
  const extraNames = await findExtraNames(db)
  const headers = [...Object.values(ownHeaders), ...extraNames.map(headerOfExtra)]
  return {
    head: csvHead(headers),
    page: (tickets: readonly Conversation[]) =>
      csvLines(tickets.map((ticket) => cellsOf(ticket, extraNames))),
  }
}
