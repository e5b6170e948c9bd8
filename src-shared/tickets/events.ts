import type { Message } from './message'
import type { FieldChange } from './timeline-entry'

export type TicketEvent =
  | { readonly type: 'ticket.created' | 'ticket.shipped'; readonly ticketId: string }
  | {
      readonly type: 'ticket.replied' | 'ticket.noted'
      readonly ticketId: string
      readonly messageId: string
      readonly author: Message['author']
    }
  | ({ readonly type: 'ticket.changed'; readonly ticketId: string } & FieldChange)
  | {
      /** One contact's tickets are merged; those of two contacts are linked. */
      readonly type: 'ticket.merged' | 'ticket.linked'
      readonly ticketId: string
      readonly duplicateId: string
      readonly duplicateNumber: number | null
    }
  | { readonly type: 'tickets.imported' | 'tickets.exported'; readonly count: number }
