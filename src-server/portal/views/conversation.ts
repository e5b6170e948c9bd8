import type { OwnConversation, OwnMessage } from '#shared/customers/api'
import { RESOLVED_LIFETIME } from '#shared/tickets/contact-steps'
import { DAY } from '#shared/time/clock'
import { timeOf } from '../../pages/dates'
import type { Page } from '../../pages/layout'
import { html, rendered } from '../../pages/markup'
import { backLink, callout, initialOf } from '../../pages/parts'
import { linkTo, type Site } from '../../pages/site'
import { ticketPath } from '../destination'
import type { Form } from '../forms'
import { bodyField, formId, formProblems } from './fields'
import { filesField, messageFiles } from './files'
import { ticketChips } from './ticket-chips'

function message(
  site: Site,
  ticketId: string,
  { author, author_name, body, body_html, attachments, created_at }: OwnMessage,
  isLatest: boolean,
) {
  const isOwn = author === 'contact'
  const name = isOwn ? site.t('portal.ticket.you') : (author_name ?? site.details.name)
  return html`<li class="message ${author}" ${isLatest && html`id="latest"`}>
    <span class="avatar ${isOwn ? 'plain' : 'accent'}" aria-hidden="true">${initialOf(name)}</span>
    <div>
      <p class="meta"><bdi>${name}</bdi>${timeOf(site, created_at)}</p>
      ${body && html`<div class="prose ${isOwn && 'typed'}" dir="auto">${rendered(body_html)}</div>`}
      ${messageFiles(site, ticketId, attachments)}
    </div>
  </li>`
}

function replyForm(site: Site, ticketId: string, form: Form) {
  const { t } = site
  // The anchor brings a refused reply into view, below however long a conversation.
  return html`<form
    class="stack"
    id="reply"
    method="post"
    enctype="multipart/form-data"
    action="${linkTo(site, ticketPath(ticketId))}#reply"
  >
    ${formProblems(site, form, ticketId)} ${formId(form)}
    ${bodyField(site, form, t('portal.ticket.reply'))} ${filesField(site, form)}
    <div><button class="button primary">${t('portal.ticket.send')}</button></div>
  </form>`
}

function answerArea(site: Site, { id, locked, status }: OwnConversation, form: Form) {
  const { t } = site
  if (form.problems.length > 0) return replyForm(site, id, form)
  if (locked) return callout('plain', 'lock', t('portal.problems.ticket-locked'))
  const resolved = t('portal.ticket.resolved', { count: RESOLVED_LIFETIME / DAY })
  return [status === 'resolved' && callout('accent', 'check', resolved), replyForm(site, id, form)]
}

export function conversationPage(site: Site, ticket: OwnConversation, form: Form): Page {
  const { t } = site
  const { title, number, messages } = ticket
  return {
    title,
    section: 'help',
    hasOwnSources: true,
    main: html`${backLink(linkTo(site, '/help'), t('portal.list.title'))}
      <div class="stack">
        <h1 dir="auto">${title}</h1>
        <p class="meta"><span>#${number}</span>${ticketChips(site, ticket)}</p>
        ${ticket.public && callout('plain', 'alert', t('portal.ticket.public'))}
        <ol class="messages">
          ${messages.map((each) => message(site, ticket.id, each, each === messages.at(-1)))}
        </ol>
        ${answerArea(site, ticket, form)}
      </div>`,
  }
}

/** For a reply whose conversation cannot be shown, as when the session has ended. */
export function unsentReplyPage(site: Site, ticketId: string, form: Form): Page {
  const title = site.t('portal.ticket.unsent')
  const main = html`<div class="stack">
    <h1>${title}</h1>
    ${replyForm(site, ticketId, form)}
  </div>`
  return { title, section: 'help', hasOwnSources: true, main }
}
