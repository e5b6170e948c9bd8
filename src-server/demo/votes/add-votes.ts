import { newVote, type Vote } from '#shared/roadmap/vote'
import type { Ticket } from '#shared/tickets/ticket'
import { DAY } from '#shared/time/clock'
import { findRows } from '../../sync/row-codec'
import { contactIdAt, pickCustomer } from '../contacts/customer'
import { seededRandom, type Random } from '../random'
import type { DemoPart, Scene } from '../scene'
import { schedule, ticketIdOf, type Telling } from '../tickets/schedule'
import type { Story } from '../tickets/story'

const VOTING_FOR = 70 * DAY
/** How often the most popular request is voted for; the nth most popular gets an nth of that. */
const TOP_VOTES_A_DAY = 6
const FIRST_DAYS_VOTES = 6

/** What the company has taken up is what was wanted most, and English is read most widely. */
function appealOf({ story: { market, roadmap } }: Telling): number {
  const isTakenUp = roadmap === 'now' || roadmap === 'shipped'
  return Number(isTakenUp) + Number(['british', 'american'].includes(market))
}

/** A story may be told many times. Its votes go to one telling, which has had time to gather them. */
export function oneTellingOfEachRequest(scene: Scene): Telling[] {
  const chosen = new Map<Story, Telling>()
  for (const telling of schedule(scene)) {
    const { story, endsAt } = telling
    if (!story.tags.includes('feature_request')) continue
    if (!chosen.has(story) || endsAt > scene.now - VOTING_FOR) chosen.set(story, telling)
  }
  return [...chosen.values()].sort((a, b) => appealOf(b) - appealOf(a) || a.endsAt - b.endsAt)
}

/** Voters read the request, so they come from its market. Whoever asked is the first. */
function votesFor(
  scene: Scene,
  ticket: Ticket,
  { market, roadmap }: Story,
  rank: number,
  random: Random,
) {
  const since = Math.max(ticket.createdAt, scene.now - VOTING_FOR)
  const span = scene.now - since
  const draws = random.between(1, FIRST_DAYS_VOTES) + ((span / DAY) * TOP_VOTES_A_DAY) / rank
  const votes = new Map([[ticket.contactId, ticket.createdAt]])
  // Nobody else has seen a request that awaits approval.
  for (let drawn = 0; roadmap !== 'pending' && drawn < draws; drawn++) {
    // Interest grows, so that the weekly trend has something to show.
    const at = since + Math.floor(random.fraction() ** 0.8 * span)
    const voter = contactIdAt(pickCustomer(scene, { market, at, regular: false }, random))
    if (!votes.has(voter)) votes.set(voter, at)
  }
  return [...votes].map(([contactId, at]) => newVote(ticket.id, contactId, at))
}

export const addVotes: DemoPart = async ({ db, feed }, scene) => {
  const tellings = oneTellingOfEachRequest(scene)
  const ids = tellings.map(ticketIdOf)
  const tickets = await findRows(db, 'ticket', 'id', ids)
  const random = seededRandom(-2)
  const counted: Ticket[] = []
  const votes: Vote[] = []
  for (const [index, { story }] of tellings.entries()) {
    const ticket = tickets.find(({ id }) => id === ids[index])
    if (ticket?.classification !== 'feature_request') continue
    const cast = votesFor(scene, ticket, story, index + 1, random)
    counted.push({ ...ticket, votes: cast.length })
    votes.push(...cast)
  }
  await feed.put('vote', votes)
  await feed.put('ticket', counted)
}
