import { inject, provide, type InjectionKey } from 'vue'
import { newRowId } from '#shared/sync/ids'
import type { MutationArgs } from '#shared/sync/mutations'
import type { Tag } from '#shared/tags/tag'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useKeyQueue } from '../../ui/key-queue'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import { TAKE_BACK_DELAY, usePlace, useUndo } from '../outbox/use-undo'
import { changeOf, isMade, useChanges, type Change } from './triage/use-changes'

interface OpenTicket {
  readonly ticket: () => Ticket
  readonly lastSeenMessageId: () => string | null
  /** Called when the agent is done with the ticket. */
  readonly moveOn: () => Promise<unknown>
}

/** It names its own ticket, so that it cannot reach another that has been opened meanwhile. */
interface Draft {
  readonly ticketId: string
  readonly mode: ComposerMode
  readonly body: string
}

/** What goes with a reply besides its text. */
type Extras = Pick<MutationArgs<'ticket.reply'>, 'actions' | 'resolve'>

function useSending({ ticket, lastSeenMessageId, moveOn }: OpenTicket) {
  const t = useText()
  const core = useCore()
  const { show, dismiss } = useToasts()
  const { holdDuring } = useKeyQueue()
  const markPlace = usePlace()

  async function send({ mode, ticketId, body }: Draft, extras: Extras): Promise<void> {
    const message = { ticketId, messageId: newRowId(), body }
    const draftKey = composerDraftKey(mode, ticketId)
    // From here on, "undo" could be taken to mean this message.
    dismiss()
    if (mode === 'note') await core.mutate('ticket.addNote', message, draftKey)
    else await reply({ ...message, lastSeenMessageId: lastSeenMessageId(), ...extras }, draftKey)
  }

  async function reply(args: MutationArgs<'ticket.reply'>, draftKey: string): Promise<void> {
    const { title } = ticket()
    const goBack = markPlace()
    const request = { name: 'ticket.reply', args, draftKey, delay: TAKE_BACK_DELAY }
    const id = await core.command('outbox.add', request)
    show({
      text: t(args.resolve ? 'tickets.repliedAndResolved' : 'triage.replied', { title }),
      undo: () => core.command('outbox.undo', { id }).then(goBack),
      lasts: TAKE_BACK_DELAY,
      isReply: true,
    })
  }

  return {
    send,
    sendAndResolve: (reply: Draft, extras: Extras) =>
      holdDuring(core.holdChanges(send(reply, { ...extras, resolve: true }).then(moveOn))),
  }
}

function useTriage({ ticket, lastSeenMessageId, moveOn }: OpenTicket) {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const undo = useUndo()
  const changes = useChanges()
  const { attempt, dismiss } = useToasts()
  const { holdDuring } = useKeyQueue()
  const markPlace = usePlace()

  async function queue({ name, args, text }: Change, next?: () => Promise<unknown>): Promise<void> {
    const goBack = markPlace()
    // From here on, "undo" could be taken to mean this change.
    dismiss()
    const id = await core.command('outbox.add', { name, args: { ...args, ticketId: ticket().id } })
    // The toast would otherwise be drawn in a frame of its own, and delay the next ticket's.
    await next?.()
    undo.offer(text, [id], goBack)
  }

  const apply = async (change: Change) =>
    isMade(change, ticket()) || attempt(holdDuring(queue(change)))
  /** For a change after which the agent is done with the ticket. */
  const finish = (change: Change) => attempt(holdDuring(core.holdChanges(queue(change, moveOn))))

  function resolve() {
    const text = t('tickets.resolved', { title: ticket().title })
    return finish(changeOf('ticket.resolve', { lastSeenMessageId: lastSeenMessageId() }, text))
  }

  return {
    apply,
    finish,
    lastSeenMessageId,
    resolveOrReopen: () => (ticket().status === 'resolved' ? apply(changes.reopen()) : resolve()),
    setStatus: (status: Status) =>
      status === 'resolved' ? resolve() : apply(changes.status(status)),
    setPriority: (priority: Priority) => apply(changes.priority(priority)),
    assign: (assigneeId: string | null) => apply(changes.assignee(desk.member(assigneeId))),
    setLocked: (locked: boolean) => apply(changes.lock(locked)),
    classify: (value: Ticket['classification']) => apply(changes.classification(value)),
    toggleTag: (tag: Tag) => apply(changes.tag(tag, !hasTag(ticket(), tag))),
  }
}

const createActions = (open: OpenTicket) => ({ ...useSending(open), ...useTriage(open) })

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
