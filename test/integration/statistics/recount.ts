// The figures worked out the slow and obvious way, from raw rows, with none of the product's code.

const HOUR = 3_600_000

export function localDays(timeZone) {
  const format = new Intl.DateTimeFormat('sv', { timeZone })
  return (time) => format.format(time)
}

export function middleOf(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const half = Math.floor(sorted.length / 2)
  if (sorted.length === 0) return null
  return sorted.length % 2 ? sorted[half] : (sorted[half - 1] + sorted[half]) / 2
}

export async function rawRows(db) {
  const tables = ['tickets', 'messages', 'tags', 'contacts', 'votes', 'recipients', 'notifications']
  const rows = {}
  for (const table of tables) rows[table] = await db.selectFrom(table).selectAll().execute()
  return rows
}

/** `turns` holds each time that a ticket was seen to become resolved, or to stop being so. */
export function supportFacts({ tickets, messages, tags }, turns) {
  const presets = { bug: 'bug_report', feature_request: 'feature_request' }
  return tickets.flatMap((ticket) => {
    const categories = tags
      .filter(({ kind }) => kind === 'category')
      .filter(
        ({ id, preset }) => ticket.tagIds.includes(id) || preset === presets[ticket.classification],
      )
      .map(({ id }) => id)
    const fact = (kind, at, more) => ({ kind, at, agent: ticket.assigneeId, categories, ...more })
    const own = turns.filter(({ ticketId }) => ticketId === ticket.id)
    const [reply] = messages
      .filter(
        ({ ticketId, author, internal }) =>
          ticketId === ticket.id && author === 'agent' && !internal,
      )
      .sort((a, b) => a.position - b.position)
    const timed = (kind, at, more) => fact(kind, at, { took: at - ticket.createdAt, ...more })
    return [
      fact('created', ticket.createdAt),
      ...own.map(({ kind, at }) => fact(kind, at)),
      ...(reply ? [timed('firstReply', reply.createdAt, { agent: reply.authorId })] : []),
      ...(ticket.status === 'resolved' ? [timed('resolution', own.at(-1).at)] : []),
    ]
  })
}

export function workload(facts) {
  const all = (wanted) => facts.filter(({ kind }) => kind === wanted)
  return {
    created: all('created').length,
    resolved: all('resolved').length,
    reopened: all('reopened').length,
    firstReply: middleOf(all('firstReply').map(({ took }) => took)),
    resolution: middleOf(all('resolution').map(({ took }) => took)),
  }
}

export function receiptsOf({ recipients, contacts }, broadcast) {
  return recipients
    .filter(({ notificationNumber }) => notificationNumber === broadcast.number)
    .map((receipt) => ({
      ...receipt,
      contact: contacts.find(({ number }) => number === receipt.contactNumber),
      took: receipt.readAt && receipt.readAt - Math.max(receipt.receivedAt, broadcast.publishedAt),
    }))
    .filter(({ contact }) => contact)
}

const reads = (receipts) => receipts.filter(({ readAt }) => readAt !== null)

export function reach(receipts) {
  return {
    received: receipts.length,
    read: reads(receipts).length,
    muted: receipts.filter(({ contact }) => contact.muted).length,
    medianTimeToRead: middleOf(reads(receipts).map(({ took }) => took)),
  }
}

export function curve(receipts) {
  const within = (hours) => reads(receipts).filter(({ took }) => took <= hours * HOUR).length
  return Array.from({ length: 72 }, (_, index) => within(index + 1))
}

export function split(receipts, valuesOf) {
  const values = new Set(receipts.flatMap(({ contact }) => valuesOf(contact)))
  return [...values].map((value) => {
    const own = receipts.filter(({ contact }) => valuesOf(contact).includes(value))
    return { value, received: own.length, read: reads(own).length }
  })
}
