import type { DomainEvent } from '#shared/events/domain-event'
import type { Subscriber } from '../database/company-transaction'
import type { Feature } from '../feature'
import { findRow } from '../sync/row-codec'
import { countJob, scheduleJob } from './jobs'
import { statisticsRoutes } from './routes'
import { markStale } from './stale'
import type { Subject } from './subjects'

const EVERYTHING: readonly Subject[] = ['tickets', 'contacts', 'audiences']
const COUNTED_TICKET_FIELDS = ['status', 'assignee', 'tag', 'classification']
const SPLIT_BY = ['locale', 'country', 'segments', 'muted']

const outdatedBy: Partial<Record<DomainEvent['type'], readonly Subject[]>> = {
  'ticket.created': ['tickets'],
  'ticket.replied': ['tickets'],
  'ticket.merged': ['tickets'],
  'ticket.linked': ['tickets'],
  'tickets.imported': ['tickets', 'contacts'],
  'contacts.imported': ['contacts', 'audiences'],
  'tag.deleted': ['tickets'],
  'vote.added': ['tickets'],
  'vote.removed': ['tickets'],
  'contact.created': ['contacts'],
  'contact.merged': EVERYTHING,
  'contact.deleted': EVERYTHING,
  'segment.deleted': ['audiences'],
  'segment.valueRemoved': ['audiences'],
}

function subjectsOf(event: DomainEvent): readonly Subject[] {
  if (event.type === 'company.changed') return event.field === 'timeZone' ? EVERYTHING : []
  if (event.type === 'ticket.changed') {
    return COUNTED_TICKET_FIELDS.includes(event.field) ? ['tickets'] : []
  }
  if (event.type === 'contact.updated') {
    const movesSplits = event.fields.some((field) => SPLIT_BY.includes(field))
    return movesSplits ? ['contacts', 'audiences'] : ['contacts']
  }
  return outdatedBy[event.type] ?? []
}

const followChanges: Subscriber = (transaction, event) => markStale(transaction, subjectsOf(event))

const followBroadcasts: Subscriber = async (transaction, event) => {
  const { db, feed } = transaction
  if (event.type === 'broadcast.deleted') {
    await feed.remove('broadcastStatistics', event.broadcastId)
    await db.deleteFrom('rollUps').where('subject', '=', String(event.number)).execute()
  } else if (event.type.startsWith('broadcast.') && 'broadcastId' in event) {
    const broadcast = await findRow(db, 'broadcast', event.broadcastId)
    if (broadcast?.sentAt) await markStale(transaction, [Number(broadcast.number)])
  }
}

export const statistics: Feature = {
  routes: statisticsRoutes,
  subscribers: [followChanges, followBroadcasts],
  jobs: [countJob, scheduleJob],
}
