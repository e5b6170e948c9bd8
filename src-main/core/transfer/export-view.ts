import type { ContactFilter } from '#shared/contacts/bridge'
import { inOrder } from '#shared/tickets/message'
import type { TicketFilter } from '#shared/tickets/views'
import type { ExportPlan } from '#shared/transfer/bridge'
import { contactCells, contactHeaders } from '#shared/transfer/contact-sheet'
import { csvLines, toCsv } from '#shared/transfer/csv'
import { ticketCells, ticketHeaders } from '#shared/transfer/ticket-sheet'
import type { RowReader } from '../cache/tables'
import { contactList } from '../contacts/contact-page'
import { listFor } from '../tickets/handlers'
import type { Workspace } from '../workspace'

const EXTRA_NAMES = `
  select distinct extra.value ->> 'name'
  from json_each(?) as listed
  cross join tickets on tickets.id = listed.value
  cross join json_each(tickets.data, '$.extra') as extra`

export function planTickets(workspace: Workspace, filter: TicketFilter): ExportPlan {
  const { list } = listFor(workspace, filter)
  const ids = list.slice(0, list.total)
  const names = workspace.cache.db.prepare<[string], string>(EXTRA_NAMES).pluck()
  const ownColumns = names.all(JSON.stringify(ids))
  return { ids, capped: list.capped, ownColumns, head: toCsv([ticketHeaders(ownColumns)]) }
}

export function planContacts(workspace: Workspace, filter: ContactFilter): ExportPlan {
  const { slice, total, capped } = contactList(workspace, filter)
  const segments = workspace.cache.rows.select('segment')
  const ownColumns = segments.map(({ identifier }) => identifier).sort()
  return { ids: slice(0, total), capped, ownColumns, head: toCsv([contactHeaders(ownColumns)]) }
}

export function ticketLines(
  rows: RowReader,
  ids: readonly string[],
  extraNames: readonly string[],
) {
  const sheet = { tags: inOrder(rows.select('tag')), members: rows.select('member'), extraNames }
  const messagesOf = (id: string) => inOrder(rows.find('message', 'ticketId', id))
  const tickets = ids.flatMap((id) => rows.get('ticket', id) ?? [])
  return csvLines(tickets.map((ticket) => ticketCells(ticket, messagesOf(ticket.id), sheet)))
}

export function contactLines(rows: RowReader, ids: readonly string[], segments: readonly string[]) {
  const contacts = ids.flatMap((id) => rows.get('contact', id) ?? [])
  return csvLines(contacts.map((contact) => contactCells(contact, segments)))
}
