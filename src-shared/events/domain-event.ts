import type { AccountEvent } from '../accounts/events'
import type { ActivityEvent } from '../activity/events'
import type { BillingEvent } from '../billing/events'
import type { CompanyEvent } from '../companies/events'
import type { ContactEvent } from '../contacts/contact'
import type { BroadcastEvent } from '../notifications/broadcast'
import type { NoticeEvent } from '../notifications/notice'
import type { OperatorEvent } from '../operator/events'
import type { VoteEvent } from '../roadmap/vote'
import type { SavedViewEvent } from '../saved-views/saved-view'
import type { SavedReplyEvent } from '../saved-replies/saved-reply'
import type { WordingEvent } from '../wording/phrase'
import type { SegmentEvent } from '../segments/segment'
import type { TagEvent } from '../tags/tag'
import type { TeamEvent } from '../team/events'
import type { TicketEvent } from '../tickets/events'
import type { TranslationEvent } from '../translation/events'

interface SyncEvent {
  readonly type: 'mutation.held' | 'mutation.rejected'
  readonly name: string
  readonly code: string
}

interface JobEvent {
  readonly type: 'job.retried'
  readonly name: string
}

type Happening =
  | AccountEvent
  | ActivityEvent
  | BillingEvent
  | BroadcastEvent
  | CompanyEvent
  | ContactEvent
  | JobEvent
  | NoticeEvent
  | OperatorEvent
  | SavedViewEvent
  | SavedReplyEvent
  | WordingEvent
  | SegmentEvent
  | SyncEvent
  | TagEvent
  | TeamEvent
  | TicketEvent
  | TranslationEvent
  | VoteEvent

export type DomainEvent = Happening & {
  /** It happened once before a restore, so whatever left the server then must not leave again. */
  readonly offeredAgain?: boolean
  /** When a console's user made the change, by that console's clock. */
  readonly madeAt?: number
}

export interface Actor {
  /** `system` is the command line, a job, or the server itself. */
  readonly type: 'member' | 'contact' | 'api-key' | 'system'
  readonly id: string | null
  readonly name: string | null
}

export const SYSTEM: Actor = { type: 'system', id: null, name: null }
