import { findContact } from '#shared/contacts/rule-steps'
import { titleOf } from '#shared/notifications/broadcast'
import type { OutboxItem, outboxCommands, outboxQueries } from '#shared/outbox/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { withFormerIds } from '../merge/formers'
import { ticketContext } from '../tickets/outbox-context'
import { add, canDiscard, discard, resend, restore, sendDelayed, undo } from './actions'
import { addForTickets, waitForRoom } from './bulk'
import { isPending, type Entry } from './entry'
import { revert } from './revert'

function stateOf({ state, parkedWith }: Entry): OutboxItem['state'] {
  if (state === 'held' || state === 'rejected') return state
  return parkedWith === undefined ? 'pending' : 'parked'
}

function present(entry: Entry): OutboxItem {
  const { id, name, args, madeAt, problems } = entry
  const subjectId = entry.bound?.intent.subjectId ?? id
  return {
    id,
    name,
    args,
    madeAt,
    problems,
    subjectId,
    state: stateOf(entry),
    canDiscard: canDiscard(entry),
  }
}

function firstOfEachKind(entries: readonly Entry[], limit = Infinity): Entry[] {
  const counts = { pending: 0, stuck: 0 }
  return entries.filter((entry) => counts[isPending(entry) ? 'pending' : 'stuck']++ < limit)
}

export const outboxQueryHandlers: QueryHandlers<typeof outboxQueries> = {
  'outbox.list': {
    reads: ['outbox', 'ticket', 'message', 'contact', 'broadcast'],
    run({ session }, { subjectId, limit }) {
      const workspace = session.workspace()
      const ids =
        subjectId === undefined ? undefined : withFormerIds(workspace.cache.rows, subjectId)
      const entries = workspace.outbox
        .entries()
        .filter(({ id, bound }) => ids?.includes(bound?.intent.subjectId ?? id) ?? true)
      return firstOfEachKind(entries, limit)
        .map(present)
        .map((item) => {
          const contact = findContact(workspace.cache.rows, item.subjectId)
          const contactName = contact?.name ?? contact?.email ?? null
          const broadcast = workspace.cache.rows.get('broadcast', item.subjectId)
          const broadcastTitle = broadcast ? titleOf(broadcast) : null
          return { ...item, ...ticketContext(workspace, item), contactName, broadcastTitle }
        })
    },
  },
  'drafts.get': {
    reads: ['draft-text'],
    run: ({ session }, { key }) => session.workspace().outbox.drafts.get(key),
  },
}

export const outboxCommandHandlers: CommandHandlers<typeof outboxCommands> = {
  'outbox.add': ({ session }, request) => add(session.workspace(), request),
  async 'outbox.addForTickets'({ session }, { tickets, ...request }) {
    await waitForRoom(session.workspace())
    return addForTickets(session.workspace(), request, tickets)
  },
  async 'outbox.revert'({ session }, { ids }) {
    const reverted = revert(session.workspace(), ids)
    if (reverted.remaining.length > 0) await waitForRoom(session.workspace())
    return reverted
  },
  'outbox.resend': ({ session }, { id, changes, draftKey }) =>
    resend(session.workspace(), id, changes, draftKey),
  'outbox.discard': ({ session }, { id }) => discard(session.workspace(), id),
  'outbox.restore': ({ session }, { ids }) => restore(session.workspace(), ids),
  'outbox.undo': ({ session }, { id }) => undo(session.workspace(), id),
  'outbox.sendDelayed': ({ session }) => sendDelayed(session.workspace()),
  'drafts.save': ({ session }, { key, text }) => session.workspace().outbox.drafts.save(key, text),
}
