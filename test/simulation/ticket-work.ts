import { composerDraftKey } from '#shared/tickets/drafts'
import { priorities } from '#shared/tickets/ticket'
import { HOUR, SECOND } from '#shared/time/clock'

/** From the top of the list, so that the consoles often meet on one ticket. */
export async function someTicket({ desk, random }) {
  const { tickets } = await desk.page({ sort: 'newest' }, 0, 3)
  return tickets.length > 0 ? random.pick(tickets) : undefined
}

/** Runs if `find` has something. A console whose cache was just rebuilt has nothing. */
export const given = (find, act) => async (turn) => {
  const found = await find(turn)
  if (found) await act(turn, found)
}

export const oneOf = (list) => async (turn) => {
  const items = await list(turn)
  return items.length > 0 ? turn.random.pick(items) : undefined
}

export const someContact = oneOf(
  async ({ desk }) => (await desk.query('contacts.page', {})).contacts,
)

export const someLabel = oneOf(async ({ desk }) =>
  (await desk.query('company.directory')).tags
    .filter(({ kind }) => kind === 'label')
    .sort((a, b) => a.name.localeCompare(b.name)),
)

const onTicket = (act) => given(someTicket, act)
const change = (name, args = () => ({})) =>
  onTicket(async (turn, ticket) => turn.desk.change(name, ticket, await args(turn)))
const outboxItem = (fits) => oneOf(async ({ desk }) => (await desk.outbox()).filter(fits))

/** Typed as a draft first, as in the composer. So it is the author's even if sending is refused. */
async function type({ desk, company, ledger, newText }, ticket, mode) {
  const text = newText(company)
  const draft = [await desk.draft(ticket, mode), text].filter(Boolean).join(' ')
  await desk.type(ticket, draft, mode)
  ledger.wrote(text, { company, authorId: desk.id, contactId: ticket.contactId })
  return draft
}

async function reply(turn, ticket, more = {}) {
  const body = await type(turn, ticket, 'reply')
  return turn.desk.reply(ticket, body, { messageId: turn.newId(), ...more })
}

export const ticketWork = {
  type: onTicket((turn, ticket) => type(turn, ticket, 'reply')),
  reply: onTicket(reply),
  replyAndResolve: onTicket((turn, ticket) => reply(turn, ticket, { resolve: true })),
  replyWithFile: onTicket(async (turn, ticket) => {
    const draftKey = composerDraftKey('reply', ticket.id)
    await turn.desk.command('attachments.add', { draftKey, name: 'log.txt', data: btoa('12') })
    await reply(turn, ticket)
  }),
  replyAndTakeBack: onTicket(async (turn, ticket) => {
    const { desk, newId } = turn
    const args = {
      ticketId: ticket.id,
      messageId: newId(),
      body: await type(turn, ticket, 'reply'),
    }
    const draftKey = composerDraftKey('reply', ticket.id)
    const delayed = { name: 'ticket.reply', args, draftKey, delay: 5 * SECOND }
    await desk.command('outbox.undo', { id: await desk.command('outbox.add', delayed) })
  }),
  note: onTicket(async (turn, ticket) => turn.desk.note(ticket, await type(turn, ticket, 'note'))),
  async create({ desk, company, ledger, newId, newText }) {
    const contact = { newId: newId(), email: `${newText(company)}@example.com` }
    const body = newText(company)
    const fields = { messageId: newId(), title: newText(company), body, contact }
    await desk.change('ticket.create', { id: newId() }, fields)
    ledger.wrote(body, { company, authorId: desk.id, contactId: contact.newId })
  },
  resolve: onTicket(({ desk }, ticket) => desk.resolve(ticket)),
  reopen: change('ticket.reopen'),
  assign: change('ticket.assign', ({ desks, random }) => ({ assigneeId: random.pick(desks).id })),
  prioritise: change('ticket.setPriority', ({ random }) => ({ priority: random.pick(priorities) })),
  retitle: change('ticket.setTitle', ({ company, newText }) => ({ title: newText(company) })),
  snooze: change('ticket.snooze', ({ desk }) => ({ until: desk.clock() + HOUR })),
  label: given(someLabel, (turn, { id }) =>
    change(turn.random.pick(['ticket.addLabel', 'ticket.removeLabel']), () => ({ tagId: id }))(
      turn,
    ),
  ),
  merge: given(someTicket, (turn, { id }) =>
    change('ticket.merge', () => ({ duplicateId: id }))(turn),
  ),
  publish: onTicket(async ({ desk }, ticket) => {
    await desk.change('ticket.classify', ticket, { classification: 'feature_request' })
    await desk.change('ticket.setVisibility', ticket, { visibility: 'public' })
  }),
  ship: change('ticket.plan', ({ desk }) => ({ shippedAt: desk.clock() })),
  recordVote: given(someContact, (turn, { id }) =>
    change(turn.random.pick(['vote.add', 'vote.add', 'vote.remove']), () => ({ contactId: id }))(
      turn,
    ),
  ),
  async changeManyAndUndo({ desk, random }) {
    const { tickets } = await desk.page()
    const { ids } = await desk.command('outbox.addForTickets', {
      name: 'ticket.setPriority',
      args: { priority: random.pick(priorities) },
      tickets: tickets.map(({ id }) => ({ id, seenVersion: null })),
    })
    if (random.chance(0.5)) await desk.sync()
    if (random.chance(0.5)) await desk.command('outbox.revert', { ids })
  },
  sendAnyway: given(
    outboxItem(({ state, ticket }) => state === 'held' && ticket),
    ({ desk }, item) => desk.sendAnyway(item),
  ),
  discard: given(
    outboxItem(({ canDiscard }) => canDiscard),
    async ({ desk, ledger }, { id }) => {
      const items = await desk.outbox()
      const ids = await desk.command('outbox.discard', { id })
      const bodies = items.filter((item) => ids.includes(item.id)).map(({ args }) => args.body)
      bodies.join(' ').split(' ').forEach(ledger.discarded)
    },
  ),
}
