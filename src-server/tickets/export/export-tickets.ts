import type { Writable } from 'node:stream'
import { tagKinds } from '#shared/tags/tag'
import { inOrder, type Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { csvLines, toCsv } from '#shared/transfer/csv'
import { ticketCells, ticketHeaders } from '#shared/transfer/ticket-sheet'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyStore } from '../../database/store'
import { numberedPages } from '../../sync/numbered-pages'
import { findAll } from '../../transfer/find-all'
import { writeExport, type ExportFormat, type Layout } from '../../transfer/write-export'
import { presentPortably } from './present-portably'

const PAGE_SIZE = 250

const pages = (db: CompanyDatabase) => numberedPages(db, 'ticket', PAGE_SIZE)

async function findExtraNames(db: CompanyDatabase): Promise<string[]> {
  const names = new Set<string>()
  for await (const tickets of pages(db)) {
    for (const { name } of tickets.flatMap(({ extra }) => extra)) names.add(name)
  }
  return [...names]
}

async function csv(db: CompanyDatabase): Promise<Layout<Ticket>> {
  const sheet = {
    tags: inOrder(await findAll(db, 'tag', 'kind', tagKinds)),
    members: await db.selectFrom('members').select(['id', 'email']).execute(),
    extraNames: await findExtraNames(db),
  }
  return {
    head: toCsv([ticketHeaders(sheet.extraNames)]),
    async page(tickets) {
      const messagesOf = new Map(tickets.map(({ id }): [string, Message[]] => [id, []]))
      const messages = await findAll(db, 'message', 'ticketId', [...messagesOf.keys()])
      for (const message of inOrder(messages)) messagesOf.get(message.ticketId)?.push(message)
      return csvLines(
        tickets
          .filter(({ mergedIntoId }) => mergedIntoId === null)
          .map((ticket) => ticketCells(ticket, messagesOf.get(ticket.id) ?? [], sheet)),
      )
    },
  }
}

export function exportTickets(company: CompanyStore, format: ExportFormat, output: Writable) {
  const source = { event: 'tickets.exported', pages, csv, present: presentPortably } as const
  return writeExport(company, source, format, output)
}
