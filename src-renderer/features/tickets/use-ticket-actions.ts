import { inject, provide, type InjectionKey } from 'vue'
import { useRouter } from 'vue-router'
import type { MutationArgs, MutationName } from '#shared/sync/mutations'
import type { Tag } from '#shared/tags/tag'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import { SECOND } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useKeyQueue } from '../../ui/key-queue'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'
import { useUndo } from '../outbox/use-undo'
import { useClassifications } from './use-classifications'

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

/** How long a reply waits in the outbox, so that it can be taken back. */
const REPLY_DELAY = 5 * SECOND

/** Gives a function that leads back to where the agent is now. */
function usePlace() {
  const router = useRouter()
  return () => {
    const place = router.currentRoute.value.fullPath
    return () => router.push(place)
  }
}

function useSending({ ticket, lastSeenMessageId, moveOn }: OpenTicket) {
  const t = useText()
  const core = useCore()
  const { show, dismiss } = useToasts()
  const { holdDuring } = useKeyQueue()
  const markPlace = usePlace()
  const ticketId = ticket().id

  async function send(mode: ComposerMode, body: string, resolve = false): Promise<void> {
    const message = { ticketId, messageId: crypto.randomUUID(), body }
    const draftKey = composerDraftKey(mode, ticketId)
    // From here on, "undo" could be taken to mean this message.
    dismiss()
    if (mode === 'note') await core.mutate('ticket.addNote', message, draftKey)
    else await reply({ ...message, lastSeenMessageId: lastSeenMessageId(), resolve }, draftKey)
  }

  async function reply(args: MutationArgs<'ticket.reply'>, draftKey: string): Promise<void> {
    const { title } = ticket()
    const goBack = markPlace()
    const request = { name: 'ticket.reply', args, draftKey, delay: REPLY_DELAY }
    const id = await core.command('outbox.add', request)
    show({
      text: t(args.resolve ? 'tickets.repliedAndResolved' : 'triage.replied', { title }),
      undo: () => core.command('outbox.undo', { id }).then(goBack),
      lasts: REPLY_DELAY,
    })
  }

  return {
    send,
    sendAndResolve: (body: string) => holdDuring(send('reply', body, true).then(moveOn)),
  }
}

function useTriage({ ticket, lastSeenMessageId, moveOn }: OpenTicket) {
  const t = useText()
  const desk = useDesk()
  const undo = useUndo()
  const { attempt } = useToasts()
  const { holdDuring } = useKeyQueue()
  const { nameOf } = useClassifications()
  const markPlace = usePlace()
  const ticketId = ticket().id

  const change = <Name extends MutationName>(name: Name, args: MutationArgs<Name>, text: string) =>
    attempt(undo.change(name, args, text, markPlace()))

  /** For a change after which the agent is done with the ticket. */
  const finish: typeof change = (name, args, text) =>
    holdDuring(attempt(undo.change(name, args, text, markPlace()).then(moveOn)))

  function resolve() {
    const text = t('tickets.resolved', { title: ticket().title })
    return finish('ticket.resolve', { ticketId, lastSeenMessageId: lastSeenMessageId() }, text)
  }

  return {
    finish,
    resolveOrReopen: () =>
      ticket().status === 'resolved'
        ? change('ticket.reopen', { ticketId }, t('triage.done.reopened'))
        : resolve(),
    setStatus(status: Status) {
      if (status === 'resolved') return resolve()
      const text = t('triage.done.status', { name: t(`tickets.statuses.${status}`) })
      return change('ticket.setStatus', { ticketId, status }, text)
    },
    setPriority(priority: Priority) {
      const text = t('triage.done.priority', { name: t(`tickets.priorities.${priority}`) })
      return change('ticket.setPriority', { ticketId, priority }, text)
    },
    async assign(assigneeId: string | null) {
      if (assigneeId === ticket().assigneeId) return
      const name = desk.member(assigneeId)?.name
      const text = name ? t('triage.done.assigned', { name }) : t('triage.done.unassigned')
      await change('ticket.assign', { ticketId, assigneeId }, text)
    },
    setLocked(locked: boolean) {
      const text = t(locked ? 'triage.done.locked' : 'triage.done.unlocked')
      return change('ticket.setLocked', { ticketId, locked }, text)
    },
    classify(classification: Ticket['classification']) {
      const text = t('triage.done.classified', { name: nameOf(classification) })
      return change('ticket.classify', { ticketId, classification }, text)
    },
    toggleTag(tag: Tag) {
      const isOn = hasTag(ticket(), tag)
      const text = t(isOn ? 'triage.done.tagRemoved' : 'triage.done.tagAdded', { name: tag.name })
      const name = tagMutations[tag.kind][isOn ? 'remove' : 'add']
      return change(name, { ticketId, tagId: tag.id }, text)
    },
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
