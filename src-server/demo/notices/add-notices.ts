import { inOrder } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { DAY, MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { sendNotice } from '../../notifications/notices/send-notice'
import { answerNotice, assignmentNotice } from '../../notifications/notices/ticket-notices'
import { decodeRow, findRow, findRows } from '../../sync/row-codec'
import { cycle, stableId } from '../random'
import type { DemoPart, Scene } from '../scene'

const ASSIGNMENTS = 8
const UNREAD = 2
const CONVERSATIONS = 12

const hostNotices = [
  { key: 'payment_failed', type: 'warning', params: { amount: '€49.00' } },
  { key: 'payment_succeeded', params: { amount: '€129.00' } },
  { key: 'trial_ending', params: { days: 3 } },
] as const

async function latestTickets({ db }: CompanyTransaction, limit: number, assigneeId?: string) {
  const tickets = db.selectFrom('tickets').selectAll().orderBy('number', 'desc').limit(limit)
  const chosen = assigneeId
    ? tickets.where('assigneeId', '=', assigneeId)
    : tickets.where('answered', '=', 1)
  return (await chosen.execute()).map((row) => decodeRow('ticket', row)).reverse()
}

/** The owner's newest tickets were handed over by colleagues, and the last few are still unread. */
async function addAssignments(transaction: CompanyTransaction, { team, now }: Scene) {
  const { db, feed, companyId } = transaction
  const userId = team.owner.id
  const tickets = await latestTickets(transaction, ASSIGNMENTS, userId)
  const ticketIds = tickets.map(({ id }) => id)
  const entries = (await findRows(db, 'timelineEntry', 'ticketId', ticketIds))
    .filter(({ field }) => field === 'assignee')
    .sort((a, b) => a.createdAt - b.createdAt)
  for (const [index, entry] of entries.entries()) {
    const ticket = tickets.find(({ id }) => id === entry.ticketId)
    if (!ticket) continue
    const { id: actorId, name } = cycle(team.colleagues, index)
    await feed.put('timelineEntry', [{ ...entry, actorId, actorName: name }])
    const notice = assignmentNotice(companyId, ticket, name)
    await sendNotice({ ...transaction, now: entry.createdAt }, { ...notice, to: { userId } })
    const item = index < entries.length - UNREAD && (await findRow(db, 'inboxItem', notice.id))
    const readAt = Math.min(now, entry.createdAt + MINUTE)
    if (item) await feed.put('inboxItem', [{ ...item, readAt }])
  }
}

/** The contact hears of the latest answer, and of something from the host app. */
async function addContactNotices(transaction: CompanyTransaction, ticket: Ticket, index: number) {
  const { db, companyId, now } = transaction
  const contact = await findRow(db, 'contact', ticket.contactId)
  const answer = inOrder(await findRows(db, 'message', 'ticketId', [ticket.id])).findLast(
    ({ author, internal }) => author === 'agent' && !internal,
  )
  if (!contact || !answer?.authorName) return
  const to = { contact }
  const id = stableId(`notice ${index}`)
  const daysAgo = Math.max(contact.createdAt, now - (index + 2) * DAY)
  await sendNotice(
    { ...transaction, now: daysAgo },
    {
      ...cycle(hostNotices, index),
      id,
      code: id,
      to,
      actionUrl: 'https://tallyloft.example/billing',
    },
  )
  await sendNotice(
    { ...transaction, now: answer.createdAt },
    { ...answerNotice(companyId, ticket, answer, answer.authorName), to },
  )
}

export const addNotices: DemoPart = async (transaction, scene) => {
  await addAssignments(transaction, scene)
  for (const [index, ticket] of (await latestTickets(transaction, CONVERSATIONS)).entries()) {
    await addContactNotices(transaction, ticket, index)
  }
}
