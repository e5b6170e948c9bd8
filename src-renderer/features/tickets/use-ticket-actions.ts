import { useRouter } from 'vue-router'
import { Refusal } from '#shared/problems/problem'
import type { Tag } from '#shared/tags/tag'
import type { TicketDetail } from '#shared/tickets/bridge'
import { composerDraftKey, type ComposerMode } from '#shared/tickets/drafts'
import type { Priority, Status } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import { lastSeenMessageId } from '#shared/tickets/unseen'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { useDesk } from '../companies/desk'

const tagMutations = {
  category: { add: 'ticket.addCategory', remove: 'ticket.removeCategory' },
  label: { add: 'ticket.addLabel', remove: 'ticket.removeLabel' },
} as const

/** What an agent can do to the ticket on screen. "Seen" means exactly what `detail` holds. */
export function useTicketActions(detail: () => TicketDetail) {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const router = useRouter()
  const toasts = useToasts()
  const { attempt } = toasts
  const ticketId = detail().ticket.id
  const seen = () => ({
    ticketId,
    lastSeenMessageId: lastSeenMessageId(detail().messages, desk.account.user.id),
  })

  /** A resolve that has not left is simply dropped. One that has is answered by its opposite. */
  async function takeBackResolve(id: string, before: Status): Promise<void> {
    try {
      await core.command('outbox.discard', { id })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      if (before === 'wait-customer')
        await core.mutate('ticket.setStatus', { ticketId, status: before })
      else await core.mutate('ticket.reopen', { ticketId })
    }
  }

  async function resolve(): Promise<void> {
    const { status, title } = detail().ticket
    const place = router.currentRoute.value.fullPath
    const id = await core.mutate('ticket.resolve', seen())
    toasts.show({
      text: t('tickets.resolved', { title }),
      undo: () => takeBackResolve(id, status).then(() => router.push(place)),
    })
  }

  function send(mode: ComposerMode, body: string, andResolve: boolean): Promise<string> {
    const message = { ticketId, messageId: crypto.randomUUID(), body }
    const draftKey = composerDraftKey(mode, ticketId)
    return mode === 'note'
      ? core.mutate('ticket.addNote', message, draftKey)
      : core.mutate('ticket.reply', { ...message, ...seen(), resolve: andResolve }, draftKey)
  }

  return {
    send,
    resolve: () => attempt(resolve()),
    reopen: () => attempt(core.mutate('ticket.reopen', { ticketId })),
    setStatus: (status: Status) =>
      attempt(
        status === 'resolved' ? resolve() : core.mutate('ticket.setStatus', { ticketId, status }),
      ),
    setPriority: (priority: Priority) =>
      attempt(core.mutate('ticket.setPriority', { ticketId, priority })),
    assign: (assigneeId: string | null) =>
      attempt(core.mutate('ticket.assign', { ticketId, assigneeId })),
    setLocked: (locked: boolean) => attempt(core.mutate('ticket.setLocked', { ticketId, locked })),
    toggleTag(tag: Tag) {
      const name = tagMutations[tag.kind][hasTag(detail().ticket, tag) ? 'remove' : 'add']
      return attempt(core.mutate(name, { ticketId, tagId: tag.id }))
    },
  }
}
