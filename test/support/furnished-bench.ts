import { randomUUID } from 'node:crypto'
import { COMPANY, MARTA, ruleBench } from './rule-bench'

/** A bench with one row of every kind, on which each mutation has something to change. */
export function furnishedBench() {
  const bench = ruleBench()
  const { run, put, all, ticket, tags } = bench
  const ids = {
    companyId: COMPANY.id,
    ticketId: ticket.id,
    duplicateId: bench.openTicket().id,
    contactId: ticket.row().contactId,
    segmentId: randomUUID(),
    savedReplyId: randomUUID(),
    itemId: randomUUID(),
  }
  const broadcastIds = [randomUUID(), randomUUID()]
  const viewIds = { personal: randomUUID(), shared: randomUUID() }
  const wordings = [{ locale: 'en', title: 'News', preview: '', body: '' }]

  ticket.act('addCategory', { tagId: tags.feature_request })
  ticket.act('addLabel', { tagId: tags.quick })
  ticket.act('snooze', { until: null })
  run('view.create', { viewId: viewIds.personal, name: 'Mine', filter: {} })
  run('view.createShared', { viewId: viewIds.shared, name: 'Ours', filter: {} })
  run('segment.define', { ...ids, identifier: 'plan', values: ['Refund'], allowNewValues: true })
  run('savedReply.create', { ...ids, name: 'Thanks', locale: 'en', body: 'Thank you.' })
  run('wording.write', { language: 'en', key: 'mail.action', text: 'Have a look' })
  run('contact.addSegmentValue', { ...ids, segment: 'plan', value: 'Refund' })
  for (const broadcastId of broadcastIds) run('broadcast.create', { broadcastId, wordings })
  run('broadcast.fillIn', { broadcastId: broadcastIds[0], locale: 'de', title: 'Neues' })
  put('broadcast', { ...all('broadcast')[1], sentAt: 0, publishedAt: 0, delivery: 'snapshot' })
  put('inboxItem', {
    id: ids.itemId,
    notificationNumber: 1,
    userId: MARTA.id,
    type: 'info',
    notice: { key: 'ticket_assigned', params: {}, actionUrl: null },
    publishedAt: 0,
    visibleUntil: 1,
    readAt: null,
  })
  return { ...bench, ids, broadcastIds, viewIds }
}
