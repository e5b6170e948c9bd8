import type { Problem } from '#shared/problems/problem'
import type { Message } from '#shared/tickets/message'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'

/** A value under the name that the source has for it. */
export type SourceValue = Ticket['extra'][number]

export interface MessageDraft extends Pick<Message, 'author' | 'authorName' | 'internal' | 'body'> {
  /** Null stands for the ticket's own time. */
  readonly createdAt: number | null
}

/**
 * A valid ticket from any kind of file, not yet matched with what the company has. A
 * `SourceValue` that finds no place in the company is added to `extra`.
 */
export interface TicketDraft {
  /** The same each time that this ticket is read. */
  readonly id: string
  /** Tells a repeated row from a different one that claims the same id. */
  readonly fingerprint: string
  readonly title: string
  /** Null lets it follow from the messages. */
  readonly status: Status | null
  readonly priority: Priority
  readonly locked: boolean
  readonly createdAt: number | null
  readonly messages: readonly MessageDraft[]
  readonly email: string | null
  readonly contactName?: SourceValue
  readonly sourceId?: SourceValue
  readonly category?: SourceValue
  readonly tags?: SourceValue
  readonly assignee?: SourceValue
  readonly extra: readonly SourceValue[]
}

export interface BadRow {
  readonly line: number
  readonly problems: readonly Problem[]
}

export type SourceRow = BadRow | { readonly line: number; readonly draft: TicketDraft }

/** All that the importer knows of a file. Each format provides one. */
export interface TicketSource {
  readonly rowCount: number
  /** The highest number that any row hopes to keep, or 0. */
  readonly highestNumber: number
  rows(): AsyncIterable<SourceRow>
}
