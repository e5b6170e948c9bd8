import type { Tag } from '../../tags/tag'
import { changesIn, inGroup, type Recordings, type Subject } from './recording'

const ofTicket = inGroup('tickets', 'ticket')
const ofTag = inGroup('tickets', 'tag')
const ofContact = inGroup('contacts', 'contact')
const ofSegment = inGroup('contacts', 'segment')
const ofBroadcast = inGroup('broadcasts', 'broadcast')

const numbered = (number: number | null) => (number === null ? null : `#${number}`)
const ticket = (id: string): Subject => ({ type: 'ticket', id })
const contact = (id: string): Subject => ({ type: 'contact', id })
const broadcast = (id: string): Subject => ({ type: 'broadcast', id })
const tag = ({ id, name }: Tag): Subject => ({ type: 'tag', id, name })

const aboutTicket = ofTicket(({ ticketId }: { ticketId: string }) => ({
  subject: ticket(ticketId),
}))
const aboutMerge = ofTicket((event: { ticketId: string; duplicateNumber: number | null }) => ({
  subject: ticket(event.ticketId),
  properties: { former: numbered(event.duplicateNumber) },
}))
const aboutTag = ofTag((event: { tag: Tag }) => ({ subject: tag(event.tag) }))
const aboutSegment = ofSegment(({ identifier, value }: { identifier: string; value?: string }) => ({
  subject: { type: 'segment', id: null, name: identifier },
  properties: { value: value ?? null },
}))
const aboutNamed = inGroup('tickets')(({ name }: { name: string }) => ({ properties: { name } }))
const aboutBroadcast = ofBroadcast(({ broadcastId }: { broadcastId: string }) => ({
  subject: broadcast(broadcastId),
}))

export const supportRecordings = {
  'ticket.created': aboutTicket,
  'ticket.replied': aboutTicket,
  'ticket.noted': aboutTicket,
  'ticket.shipped': aboutTicket,
  'ticket.changed': ofTicket(({ ticketId, field, before, after }) => ({
    subject: ticket(ticketId),
    // The words of a message stay in the conversation.
    ...(field === 'opening'
      ? { properties: { fields: field } }
      : { changes: [{ name: field, before, after }] }),
  })),
  'ticket.merged': aboutMerge,
  'ticket.linked': aboutMerge,
  'vote.added': aboutTicket,
  'vote.removed': aboutTicket,
  'tag.created': aboutTag,
  'tag.deleted': aboutTag,
  'tag.updated': ofTag(({ before, after }) => ({
    subject: tag(after),
    changes: changesIn(['name', 'color', 'visible'], before, after),
  })),
  'view.created': aboutNamed,
  'view.updated': aboutNamed,
  'view.deleted': aboutNamed,
  'savedReply.created': aboutNamed,
  'savedReply.updated': aboutNamed,
  'savedReply.deleted': aboutNamed,
  'contact.created': ofContact(({ contactId }) => ({ subject: contact(contactId) })),
  'contact.updated': ofContact(({ contactId, fields }) => ({
    subject: contact(contactId),
    properties: { fields },
  })),
  'contact.merged': ofContact(({ contactId, formerNumber }) => ({
    subject: contact(contactId),
    properties: { former: numbered(formerNumber) },
  })),
  'contact.deleted': ofContact(({ contactId, number, ticketIds }) => ({
    subject: { ...contact(contactId), name: numbered(number) },
    properties: { tickets: ticketIds.length },
  })),
  'segment.created': aboutSegment,
  'segment.updated': aboutSegment,
  'segment.deleted': aboutSegment,
  'segment.valueAdded': aboutSegment,
  'segment.valueRemoved': aboutSegment,
  'broadcast.created': aboutBroadcast,
  'broadcast.corrected': aboutBroadcast,
  'broadcast.sent': aboutBroadcast,
  'broadcast.resent': aboutBroadcast,
  'broadcast.withdrawn': aboutBroadcast,
  'broadcast.delivered': ofBroadcast(({ broadcastId, attached }) => ({
    subject: broadcast(broadcastId),
    properties: { recipients: attached },
  })),
  'broadcast.deleted': ofBroadcast(({ broadcastId, number }) => ({
    subject: { ...broadcast(broadcastId), name: numbered(number) },
  })),
} satisfies Partial<Recordings>
