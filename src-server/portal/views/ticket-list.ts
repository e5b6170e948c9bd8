import type { OwnTicket, OwnTicketsAnswer } from '#shared/customers/api'
import { dateOf } from '../../pages/dates'
import { icon } from '../../pages/icons'
import type { Page } from '../../pages/layout'
import { html } from '../../pages/markup'
import { emptyState, heading, pager } from '../../pages/parts'
import { linkTo, type Site } from '../../pages/site'
import { ticketPath } from '../destination'
import type { SignedIn } from '../sessions'
import { ticketChips } from './ticket-chips'

function row(site: Site, ticket: OwnTicket) {
  return html`<li>
    <a href="${linkTo(site, ticketPath(ticket.id))}" dir="auto">${ticket.title}</a>
    <span class="meta">${dateOf(site, ticket.last_message_at)}</span>
    <p class="preview" dir="auto">${ticket.preview}</p>
    <p class="meta">${ticketChips(site, ticket)}</p>
    <span class="meta">#${ticket.number}</span>
  </li>`
}

function account(visit: SignedIn) {
  const { t, contact } = visit
  const name = contact.email ?? contact.name
  return html`<form class="account meta" method="post" action="${linkTo(visit, '/help/sign-out')}">
    ${name && html`<span>${t('portal.list.signedInAs', { name })}</span>`}
    <button class="button">${t('portal.list.signOut')}</button>
  </form>`
}

export function ticketListPage(visit: SignedIn, { data, page, next_page }: OwnTicketsAnswer): Page {
  const { t } = visit
  const title = t('portal.list.title')
  const create = html`<a class="button primary" href="${linkTo(visit, '/help/new')}"
    >${icon('plus')}${t('portal.new.title')}</a
  >`
  return {
    title,
    section: 'help',
    main: [
      heading(title, t('portal.list.lead', { company: visit.details.name }), create),
      data.length === 0
        ? emptyState('message', t('portal.list.empty'), t('portal.list.emptyHint'))
        : html`<ul class="tickets">
            ${data.map((ticket) => row(visit, ticket))}
          </ul>`,
      pager(visit, '/help', page, next_page !== null),
      account(visit),
    ],
  }
}
