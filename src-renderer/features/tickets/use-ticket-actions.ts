import { inject, provide, type InjectionKey } from 'vue'
import { useRouter } from 'vue-router'
import { Refusal } from '#shared/problems/problem'
import type { MutationArgs, MutationName } from '#shared/sync/mutations'
import type { Tag } from '#shared/tags/tag'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useKeyQueue } from '../../ui/key-queue'
import { useToasts } from '../../ui/toasts'

interface OpenTicket {
  readonly ticket: () => Ticket
  readonly lastSeenMessageId: () => string | null
  /** Called when the agent is done with the ticket. */
  readonly moveOn: () => void
}

const tagMutations = {
  category: { add: 'ticket.addCategory', remove: 'ticket.removeCategory' },
  label: { add: 'ticket.addLabel', remove: 'ticket.removeLabel' },
} as const

function createActions({ ticket, lastSeenMessageId, moveOn }: OpenTicket) {
  const t = useText()
  const core = useCore()
  const router = useRouter()
  const { attempt, show, dismiss } = useToasts()
  const { holdDuring } = useKeyQueue()
  const ticketId = ticket().id
  const seen = () => ({ ticketId, lastSeenMessageId: lastSeenMessageId() })

  function mutate<Name extends MutationName>(
    name: Name,
    args: MutationArgs<Name>,
    draftKey?: string,
  ) {
    // From here on, "undo" could be taken to mean this change.
    dismiss()
    return core.mutate(name, args, draftKey)
  }

  /** A resolve that has not left is simply dropped. One that has is answered by its opposite. */
  async function takeBackResolve(id: string, before: Status): Promise<void> {
    try {
      await core.command('outbox.discard', { id })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      if (before === 'wait-customer') await mutate('ticket.setStatus', { ticketId, status: before })
      else await mutate('ticket.reopen', { ticketId })
    }
  }

  async function resolve(): Promise<void> {
    const { status, title } = ticket()
    const place = router.currentRoute.value.fullPath
    const id = await mutate('ticket.resolve', seen())
    const undo = () => takeBackResolve(id, status).then(() => router.push(place))
    show({ text: t('tickets.resolved', { title }), undo })
  }

  async function send(mode: ComposerMode, body: string, resolve = false): Promise<void> {
    const message = { ticketId, messageId: crypto.randomUUID(), body }
    const draftKey = composerDraftKey(mode, ticketId)
    if (mode === 'note') await mutate('ticket.addNote', message, draftKey)
    else await mutate('ticket.reply', { ...message, ...seen(), resolve }, draftKey)
  }

  async function sendAndResolve(body: string): Promise<void> {
    await send('reply', body, true)
    show({ text: t('tickets.repliedAndResolved', { title: ticket().title }) })
  }

  return {
    send,
    sendAndResolve: (body: string) => holdDuring(sendAndResolve(body).then(moveOn)),
    resolveOrReopen: () =>
      attempt(
        holdDuring<unknown>(
          ticket().status === 'resolved'
            ? mutate('ticket.reopen', { ticketId })
            : resolve().then(moveOn),
        ),
      ),
    setStatus: (status: Status) =>
      attempt(status === 'resolved' ? resolve() : mutate('ticket.setStatus', { ticketId, status })),
    setPriority: (priority: Priority) =>
      attempt(mutate('ticket.setPriority', { ticketId, priority })),
    assign: (assigneeId: string | null) =>
      attempt(mutate('ticket.assign', { ticketId, assigneeId })),
    setLocked: (locked: boolean) => attempt(mutate('ticket.setLocked', { ticketId, locked })),
    classify: (classification: Ticket['classification']) =>
      attempt(mutate('ticket.classify', { ticketId, classification })),
    toggleTag(tag: Tag) {
      const name = tagMutations[tag.kind][hasTag(ticket(), tag) ? 'remove' : 'add']
      return attempt(mutate(name, { ticketId, tagId: tag.id }))
    },
  }
}

/** What an agent can do to the ticket on screen. */
type TicketActions = ReturnType<typeof createActions>

const actionsKey: InjectionKey<TicketActions> = Symbol('ticket actions')

export function provideTicketActions(open: OpenTicket): TicketActions {
  const actions = createActions(open)
  provide(actionsKey, actions)
  return actions
}

export function useTicketActions(): TicketActions {
  const actions = inject(actionsKey)
  if (!actions) throw new Error('No ticket is open')
  return actions
}
