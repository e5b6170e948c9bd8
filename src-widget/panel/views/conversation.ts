import type { OwnConversation, OwnMessage } from '#shared/customers/api'
import { element, type Child } from '../../dom'
import { keptAsDraft, requestId, sendsWith } from '../draft-form'
import { fileTray } from '../files/file-tray'
import { messageFiles } from '../files/message-files'
import { outlines } from '../icons'
import { backBar, note, serverHtml, timeAgo } from '../parts'
import { remote } from '../remote'
import type { Context, View } from '../view'
import { ticketFacts } from './tickets'

function messageItem(context: Context, message: OwnMessage, files: Child): HTMLElement {
  const { t } = context
  const author =
    message.author === 'contact' ? t('tickets.you') : (message.author_name ?? t('tickets.team'))
  const facts = element(
    'span',
    { class: 'facts' },
    element('b', {}, author),
    timeAgo(context, message.created_at),
  )
  const text = message.body && serverHtml(message.body_html)
  return element('li', { class: `message ${message.author}` }, facts, text, files)
}

/** Whoever has read an answer needs no notice of it. */
async function readNoticesOf({ api, loader }: Context, ticketId: string): Promise<void> {
  const notices = (await api.updates(1)).filter(
    (update) => !update.read && update.ticket_uuid === ticketId,
  )
  await Promise.all(notices.map(({ id }) => api.readUpdate(id)))
  if (notices.length > 0) loader.poll()
}

function replyForm(context: Context, ticketId: string, onSent: (ticket: OwnConversation) => void) {
  const { t, api, loader } = context
  const { drafts } = loader
  const [bodyName, idName] = [`${ticketId}.body`, `${ticketId}.id`]
  const label = t('tickets.reply')
  const field = keptAsDraft(
    drafts,
    bodyName,
    element('textarea', { rows: 2, 'aria-label': label, placeholder: label, dir: 'auto' }),
  )
  const form = element('form', { class: 'reply', hidden: !field.value })
  const files = fileTray(context, `${ticketId}.files`, form)
  const submit = sendsWith(context, form, async () => {
    const body = field.value
    const fileIds = await files.ids()
    // The user may have changed during an upload, and the draft has then gone with them.
    if (drafts.get(bodyName) !== body) return
    if (!body.trim() && fileIds.length === 0) {
      field.focus()
      return
    }
    const id = requestId(drafts, idName)
    const ticket = await api.reply(ticketId, { id, body, attachment_ids: fileIds })
    files.remove(fileIds)
    // The user may have left and come back meanwhile, to another form with the same draft.
    if (drafts.get(bodyName) === body) drafts.set(bodyName, '')
    drafts.set(idName, '')
    field.value = ''
    onSent(ticket)
    if (!form.isConnected) loader.poll()
  })
  form.append(files.tray, files.picker, field, submit)

  function follow({ locked }: OwnConversation): void {
    if (!drafts.get(bodyName)) field.value = ''
    // Text that can no longer be sent can still be copied.
    form.hidden = locked && !field.value
  }

  return { form, follow }
}

export function conversationView(
  context: Context,
  id: string,
  from: 'updates' | 'tickets' | 'suggest',
): View {
  const { t, api } = context
  const closing = element('div', { role: 'status' })
  const filesOf = messageFiles(context)
  const reply = replyForm(context, id, (ticket) => thread.show(ticket))

  function render(ticket: OwnConversation): HTMLElement[] {
    const messages = ticket.messages
      .filter(({ body, attachments }) => body || attachments.length > 0)
      .map((message) => messageItem(context, message, filesOf(message.attachments)))
    const heading = element('h2', { dir: 'auto' }, ticket.title)
    return [
      element(
        'article',
        {},
        ticketFacts(context, ticket),
        heading,
        element('ul', { class: 'thread' }, ...messages),
      ),
    ]
  }

  function closingNote({ locked, status, messages }: OwnConversation): HTMLElement {
    if (locked) return note(outlines.lock, t('problems.ticket-locked'))
    if (status === 'resolved') return note(outlines.check, t('tickets.resolved'))
    const last = messages.at(-1)
    if (last?.author === 'agent')
      return note(
        outlines.question,
        t('tickets.answered', { name: last.author_name ?? t('tickets.team') }),
      )
    return note(outlines.check, t('tickets.received'))
  }

  function onShown(ticket: OwnConversation): void {
    reply.follow(ticket)
    closing.replaceChildren(closingNote(ticket))
    const { region } = thread
    // To the start of the last message, which may be longer than the panel.
    const last = region.querySelector('.message:last-child')?.getBoundingClientRect().top ?? 0
    region.scrollTop += last - region.getBoundingClientRect().top
    // If this fails the notices stay unread, which the badge shows.
    readNoticesOf(context, id).catch(() => undefined)
  }

  const thread = remote(context, () => api.conversation(id), render, onShown)
  const bar =
    from === 'updates'
      ? backBar(context, t('updates.all'), { name: 'updates' })
      : backBar(context, t('tickets.title'), { name: 'tickets' })
  return { parts: [bar, thread.region, closing, reply.form], refresh: thread.refresh }
}
