import type { AccountEvent } from '../accounts/events'
import type { CompanyEvent } from '../companies/events'
import type { ContactEvent } from '../contacts/contact'
import type { SegmentEvent } from '../segments/segment'
import type { TagEvent } from '../tags/tag'
import type { TicketEvent } from '../tickets/events'

interface SyncEvent {
  readonly type: 'mutation.held' | 'mutation.rejected'
  readonly name: string
  readonly code: string
}

export type DomainEvent =
  AccountEvent | CompanyEvent | ContactEvent | SegmentEvent | SyncEvent | TagEvent | TicketEvent

export interface Actor {
  /** `system` is the command line, a job, or the server itself. */
  readonly type: 'member' | 'api-key' | 'system'
  readonly id: string | null
  readonly name: string | null
}

export const SYSTEM: Actor = { type: 'system', id: null, name: null }
