import { planFor, type Lane } from '#shared/roadmap/lanes'
import type { Ticket } from '#shared/tickets/ticket'
import { DAY } from '#shared/time/clock'
import { dayAt } from '#shared/time/zones'
import { readCompany } from '../../companies/read-company'
import { findRows } from '../../sync/row-codec'
import { seededRandom, type Random } from '../random'
import type { DemoPart, Scene } from '../scene'
import { TIME_ZONE } from '../team'
import { startConversation, type Conversation } from '../tickets/conversation'
import { ticketIdOf } from '../tickets/schedule'
import { oneTellingOfEachRequest } from '../votes/add-votes'

/** The owner publishes a request when its conversation has ended, and plans it lately. */
function planned(ticket: Ticket, lane: Lane, { now, team }: Scene, random: Random): Conversation {
  const conversation = startConversation(ticket, team.owner)
  const endedAt = Math.max(ticket.lastMessageAt, ticket.statusSince)
  const plannedAt = now - Math.floor(random.fraction() * Math.min(now - endedAt, 30 * DAY))
  const due = dayAt(now + random.between(10, 70) * DAY, TIME_ZONE).toString()
  conversation.publish(endedAt)
  conversation.plan(planFor(lane, due), plannedAt)
  return conversation.rows()
}

export const addRoadmap: DemoPart = async ({ db, feed }, scene) => {
  const places = new Map(
    oneTellingOfEachRequest(scene).map((telling) => [ticketIdOf(telling), telling.story.roadmap]),
  )
  const tickets = await findRows(db, 'ticket', 'id', [...places.keys()])
  const random = seededRandom(-3)
  for (const [id, place] of places) {
    const ticket = tickets.find((candidate) => candidate.id === id)
    if (!place || ticket?.classification !== 'feature_request') continue
    if (place === 'pending') {
      await feed.put('ticket', [{ ...ticket, visibility: 'pending' }])
    } else {
      const rows = planned(ticket, place, scene, random)
      await feed.put('ticket', [rows.ticket])
      await feed.put('timelineEntry', rows.entries)
    }
  }
  await feed.put('company', [{ ...(await readCompany(db)), changelogIsPublic: true }])
}
