import type { Added, SelectedTicket } from '#shared/outbox/bridge'
import { lastSeenMessageId } from '#shared/tickets/unseen'
import type { Workspace } from '../workspace'
import type { Request } from './actions'
import { addEach } from './add-each'
import { isPending } from './entry'

/** Every pull replays what is pending, so a longer queue would hold up the core's queries. */
const BACKLOG_LIMIT = 1000

/** Lets the server catch up with a long action. Offline, the outbox takes whatever comes. */
export async function waitForRoom({ outbox, syncState, catchUp }: Workspace): Promise<void> {
  const isFull = outbox.entries().filter(isPending).length >= BACKLOG_LIMIT
  if (isFull && syncState().connection === 'online') await catchUp()
}

/** What arrived after a ticket was selected has not been seen, even if this console has it. */
function lastSeenIn({ cache, account }: Workspace, { id, seenVersion }: SelectedTicket) {
  const seen = cache.rows
    .find('message', 'ticketId', id)
    .filter((message) => cache.writer.versionOf('message', message.id) <= (seenVersion ?? Infinity))
  return lastSeenMessageId(seen, account.user.id)
}

/** One mutation for each ticket, so that each is held, rejected or undone by itself. */
export function addForTickets(
  workspace: Workspace,
  { name, args }: Request,
  tickets: readonly SelectedTicket[],
): Added {
  const seenIn = (ticket: SelectedTicket) =>
    ['ticket.resolve', 'ticket.snooze'].includes(name) && {
      lastSeenMessageId: lastSeenIn(workspace, ticket),
    }
  return addEach(
    workspace,
    tickets.map((ticket) => ({ name, args: { ...args, ticketId: ticket.id, ...seenIn(ticket) } })),
  )
}
