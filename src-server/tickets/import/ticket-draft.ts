import type { Message } from '#shared/tickets/message'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'
import type { Draft } from '../../transfer/importer'
import type { SourceValue } from '../../transfer/reading/row'

export interface MessageDraft extends Pick<Message, 'author' | 'authorName' | 'internal' | 'body'> {
  /** Only our own exports give one. */
  readonly id?: string
  /** Null stands for the ticket's own time. */
  readonly createdAt: number | null
}

/** Someone without a trusted address has an id. */
export interface PersonDraft {
  readonly id?: string
  readonly email: string | null
  readonly claimedEmail: string | null
  readonly name: string | null
}

/** Fields that need no matching with the company, and that few files give. */
export type TicketDetails = Partial<
  Pick<
    Ticket,
    | 'classification'
    | 'source'
    | 'context'
    | 'visibility'
    | 'progress'
    | 'scheduledFor'
    | 'shippedAt'
    | 'mergedIntoId'
    | 'duplicateOfId'
  >
>

/** Its key is the ticket's id. A `SourceValue` that finds no place is added to `extra`. */
export interface TicketDraft extends Draft {
  readonly title: string
  /** Null lets it follow from the messages. */
  readonly status: Status | null
  readonly priority: Priority
  readonly locked: boolean
  readonly createdAt: number | null
  readonly messages: readonly MessageDraft[]
  readonly contact: PersonDraft
  readonly voters: readonly { contact: PersonDraft; createdAt: number }[]
  readonly details: TicketDetails
  /** Exact names, from our own export. Those that the company lacks are created. */
  readonly tagNames: Readonly<Record<'category' | 'label', readonly string[]>>
  readonly contactName?: SourceValue
  readonly sourceId?: SourceValue
  readonly category?: SourceValue
  readonly tags?: SourceValue
  readonly assignee?: SourceValue
  readonly extra: readonly SourceValue[]
}
