import { shortened } from '#shared/notifications/notice-words'
import { laneOf, type Lane } from '#shared/roadmap/lanes'
import type { Ticket } from '#shared/tickets/ticket'
import { markdownHtml, plainHtml, previewOfMarkdown } from '../../text/html'
import { calendarDayOf, dateOf } from '../dates'
import { icon } from '../icons'
import type { Page } from '../layout'
import { linkPreview } from '../link-preview'
import { html, rendered, type Content } from '../markup'
import { backLink, chip, heading } from '../parts'
import { linkTo, urlOf, type Site } from '../site'

const LANES = ['now', 'next', 'shipped', 'ideas'] as const satisfies Lane[]
const DESCRIPTION_LENGTH = 160

/** Nothing about the contact is in it, so no page can show that by mistake. */
type PublicTicket = Pick<
  Ticket,
  | 'number'
  | 'title'
  | 'classification'
  | 'votes'
  | 'progress'
  | 'scheduledFor'
  | 'shippedAt'
  | 'createdAt'
>

interface Feature {
  readonly ticket: PublicTicket
  readonly body: string
  readonly isMarkdown: boolean
}

const pathOf = ({ number }: PublicTicket) => `/features/${String(number)}`
const anchorOf = ({ number }: PublicTicket) => `ticket-${String(number)}`

function kindOf({ t }: Site, { classification, votes }: PublicTicket) {
  if (classification === 'bug') return chip(t('pages.roadmap.bug'))
  return (
    classification === 'feature_request' &&
    chip([icon('vote'), t('pages.roadmap.votes', { count: votes })])
  )
}

function card(site: Site, ticket: PublicTicket) {
  const { shippedAt, scheduledFor } = ticket
  const date =
    shippedAt === null ? scheduledFor && calendarDayOf(site, scheduledFor) : dateOf(site, shippedAt)
  return html`<li class="card" id="${anchorOf(ticket)}">
    <a href="${linkTo(site, pathOf(ticket))}" dir="auto">${ticket.title}</a>
    <p class="meta">${kindOf(site, ticket)}${date}</p>
  </li>`
}

function column(site: Site, lane: Lane, tickets: readonly PublicTicket[]) {
  const { t } = site
  const cards =
    tickets.length === 0
      ? html`<p class="vacant">${t('pages.roadmap.empty')}</p>`
      : html`<ul>
          ${tickets.map((ticket) => card(site, ticket))}
        </ul>`
  return html`<section class="lane ${lane}" aria-labelledby="${lane}">
    <h2 id="${lane}">${t(`pages.roadmap.lanes.${lane}`)}</h2>
    <p class="meta">${t(`pages.roadmap.hints.${lane}`)}</p>
    ${cards}
  </section>`
}

export function roadmapPage(site: Site, roadmap: Record<Lane, readonly PublicTicket[]>): Page {
  const title = site.t('pages.sections.roadmap')
  const description = site.t('pages.roadmap.lead', { company: site.details.name })
  return {
    title,
    section: 'roadmap',
    isWide: true,
    head: linkPreview(site, { title, description, url: urlOf(site, '/roadmap') }),
    main: [
      heading(title, description),
      html`<div class="lanes">${LANES.map((lane) => column(site, lane, roadmap[lane]))}</div>`,
    ],
  }
}

function datesOf(site: Site, { createdAt, scheduledFor, shippedAt }: PublicTicket) {
  const { t } = site
  const fact = (name: string, value: Content) =>
    html`<div>
      <dt>${name}</dt>
      <dd>${value}</dd>
    </div>`
  return html`<dl class="facts">
    ${fact(t('pages.roadmap.created'), dateOf(site, createdAt))}
    ${scheduledFor && fact(t('pages.roadmap.scheduled'), calendarDayOf(site, scheduledFor))}
    ${shippedAt !== null && fact(t('pages.roadmap.shipped'), dateOf(site, shippedAt))}
  </dl>`
}

export function featurePage(site: Site, { ticket, body, isMarkdown }: Feature): Page {
  const { t } = site
  const { title } = ticket
  const lane = laneOf(ticket)
  const description = isMarkdown ? previewOfMarkdown(body) : shortened(body, DESCRIPTION_LENGTH)
  return {
    title,
    section: 'roadmap',
    head: linkPreview(site, { title, description, url: urlOf(site, pathOf(ticket)) }),
    main: html`${backLink(`${linkTo(site, '/roadmap')}#${anchorOf(ticket)}`, t('pages.sections.roadmap'))}
      <article class="stack">
        <h1 dir="auto">${title}</h1>
        <p class="meta">
          ${lane && chip(t(`pages.roadmap.lanes.${lane}`), 'accent')}${kindOf(site, ticket)}
        </p>
        ${body && html`<div class="prose ${isMarkdown ? '' : 'typed'}" dir="auto">${rendered(isMarkdown ? markdownHtml(body) : plainHtml(body))}</div>`}
        ${datesOf(site, ticket)}
      </article>`,
  }
}
