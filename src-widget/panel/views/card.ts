import type { RoadmapCard, VoteAnswer } from '#shared/customers/api'
import { button, element, icon } from '../../dom'
import { outlines } from '../icons'
import { outsideLink } from '../parts'
import type { Context } from '../view'

/** It answers a click at once. Requests go one after another, so the last click decides. */
function voteButton({ t, number, api, attempt }: Context, card: RoadmapCard): HTMLElement {
  const control = button({ class: 'vote' }, toggle)
  const count = element('span')
  let confirmed: VoteAnswer = card
  let isFor = card.voted_by_me
  let queue = Promise.resolve()

  function paint(): void {
    const votes = confirmed.votes_count + Number(isFor) - Number(confirmed.voted_by_me)
    control.ariaPressed = String(isFor)
    control.ariaLabel = t('roadmap.vote', { title: card.title, count: votes })
    count.textContent = number(votes)
  }

  async function save(): Promise<void> {
    if (isFor === confirmed.voted_by_me) return
    const isSaved = await attempt(async () => (confirmed = await api.vote(card.id, isFor)))
    if (!isSaved) isFor = confirmed.voted_by_me
    paint()
  }

  function toggle(): void {
    isFor = !isFor
    paint()
    queue = queue.then(save)
  }

  control.append(icon(outlines.up), count)
  paint()
  return control
}

function stateOf({ t, day }: Context, card: RoadmapCard): string | false {
  if (card.shipped_at) return t('roadmap.shippedOn', { day: day(card.shipped_at) })
  // A planned day is the same for every reader.
  if (card.scheduled_for) return t('roadmap.plannedFor', { day: day(card.scheduled_for, 'UTC') })
  return card.status === 'in_progress' && t('roadmap.inProgress')
}

/** A public ticket, with a vote if it is a feature that has not shipped. */
export function cardRow(context: Context, card: RoadmapCard): HTMLElement {
  const isFeature = card.classification === 'feature_request'
  const page = isFeature ? `/features/${card.id}` : `/roadmap#ticket-${card.id}`
  const state = stateOf(context, card)
  return element(
    'li',
    { class: 'card' },
    element(
      'div',
      { dir: 'auto' },
      outsideLink(context.loader.apiHost() + page, 'title', card.title),
      state && element('span', { class: 'facts' }, state),
    ),
    card.shipped_at
      ? element('span', { class: 'done' }, icon(outlines.check))
      : isFeature && voteButton(context, card),
  )
}
