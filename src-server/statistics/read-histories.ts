import { z } from 'zod'
import { inOrder } from '#shared/tickets/message'
import type { CompanyDatabase } from '../database/company-scope'
import type { Step } from './ticket-history'

const tagIdsSchema = z.array(z.string())

async function stepsByTicket(db: CompanyDatabase, ids: string[]): Promise<Map<string, Step[]>> {
  const messages = await db
    .selectFrom('messages')
    .select(['ticketId', 'position', 'createdAt', 'author', 'authorId'])
    .where('ticketId', 'in', ids)
    .where('internal', '=', 0)
    .execute()
  const changes = await db
    .selectFrom('timelineEntries')
    .select(['ticketId', 'position', 'createdAt', 'before', 'after'])
    .where('ticketId', 'in', ids)
    .where('field', '=', 'status')
    .execute()
  const steps = new Map<string, Step[]>(ids.map((id) => [id, []]))
  for (const step of [...messages, ...changes]) steps.get(step.ticketId)?.push(step)
  return steps
}

/** The tickets that follow a number, each with its steps in order. Two merged count as one. */
export async function readHistories(db: CompanyDatabase, after: number, limit: number) {
  const tickets = await db
    .selectFrom('tickets')
    .select(['id', 'number', 'status', 'statusSince', 'source', 'createdAt'])
    .select(['classification', 'tagIds', 'assigneeId', 'votes'])
    .where('number', '>', after)
    .where('mergedIntoId', 'is', null)
    .orderBy('number')
    .limit(limit)
    .execute()
  if (tickets.length === 0) return []
  const steps = await stepsByTicket(
    db,
    tickets.map(({ id }) => id),
  )
  return tickets.map((ticket) => ({
    ...ticket,
    number: Number(ticket.number),
    tagIds: tagIdsSchema.parse(JSON.parse(ticket.tagIds)),
    steps: inOrder(steps.get(ticket.id) ?? []),
  }))
}

export type History = Awaited<ReturnType<typeof readHistories>>[number]
