import type { OwnTicket } from '#shared/customers/api'
import { button, element } from '../../dom'
import { outlines } from '../icons'
import { backBar, chip, emptyState, timeAgo } from '../parts'
import { loadPages, remote } from '../remote'
import type { Context, View } from '../view'

const tones = { 'wait-moderator': 'plain', 'wait-customer': 'warning', resolved: 'accent' } as const

export function ticketFacts(context: Context, ticket: OwnTicket): HTMLElement {
  const { t } = context
  return element(
    'span',
    { class: 'facts' },
    chip(tones[ticket.status], t(`statuses.${ticket.status}`)),
    ticket.public && chip('plain', t('tickets.public')),
    element('span', {}, `#${ticket.number}`),
    timeAgo(context, ticket.last_message_at),
  )
}

function ticketRow(context: Context, ticket: OwnTicket): HTMLElement {
  const row = button(
    { class: 'row', 'data-key': ticket.id },
    () => context.go({ name: 'conversation', id: ticket.id, from: 'tickets' }),
    ticketFacts(context, ticket),
    element('strong', { dir: 'auto' }, ticket.title),
    element('span', { class: 'preview', dir: 'auto' }, ticket.preview),
  )
  return element('li', {}, row)
}

export function ticketsView(context: Context): View {
  const { t, api } = context
  let pages = 1

  async function loadPage(page: number) {
    const { data, next_page } = await api.tickets(page)
    return { entries: data, hasMore: next_page !== null }
  }

  function showMore(): void {
    pages++
    void context.attempt(list.reload)
  }

  const list = remote(
    context,
    () => loadPages(pages, loadPage),
    ({ entries, hasMore }) => [
      entries.length > 0
        ? element(
            'ul',
            { 'aria-label': t('tickets.title') },
            ...entries.map((ticket) => ticketRow(context, ticket)),
          )
        : emptyState(outlines.question, t('tickets.empty'), t('tickets.emptyHint')),
      hasMore && button({ class: 'quiet more', 'data-key': 'more' }, showMore, t('panel.more')),
    ],
  )
  const bar = backBar(
    context,
    t('suggest.heading'),
    { name: 'suggest' },
    element('h2', {}, t('tickets.title')),
  )
  return { parts: [bar, list.region], refresh: list.refresh }
}
