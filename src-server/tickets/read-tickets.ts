import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { priorities, statuses, type Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow, findRows } from '../sync/row-codec'
import { findSurvivor } from './follow-merges'
import { presentTickets } from './present'

export const ticketListQuery = z.strictObject({
  status: z.enum(statuses).optional(),
  priority: z.enum(priorities).optional(),
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z
    .string()
    .regex(/^\d{1,15}$/)
    .transform(Number)
    .optional(),
})

/** Highest number first. The cursor is a number, so new tickets never shift a later page. */
export async function listTickets(db: CompanyDatabase, query: z.output<typeof ticketListQuery>) {
  const { status, priority, limit, cursor } = query
  let select = db.selectFrom('tickets').selectAll().where('mergedIntoId', 'is', null)
  if (status) select = select.where('status', '=', status)
  if (priority) select = select.where('priority', '=', priority)
  if (cursor !== undefined) select = select.where('number', '<', cursor)
  const rows = await select
    .orderBy('number', 'desc')
    .limit(limit + 1)
    .execute()
  const tickets = rows.slice(0, limit).map((row) => decodeRow('ticket', row))
  return {
    data: await presentTickets(db, tickets),
    next_cursor: rows.length > limit ? String(tickets.at(-1)?.number) : null,
  }
}

/** A ticket is named by its id or by its number. Those of a merged one name its survivor. */
export async function readTicket(db: CompanyDatabase, name: string): Promise<Ticket> {
  const [named] = /^\d{1,15}$/.test(name)
    ? await findRows(db, 'ticket', 'number', [Number(name)])
    : await findRows(db, 'ticket', 'id', [id.safeParse(name).data ?? ''])
  const ticket = named?.mergedIntoId ? await findSurvivor(db, named.id) : named
  if (!ticket) throw refusal('ticket-not-found')
  return ticket
}
