import type { Attachment } from '../attachments/attachment'
import type { Lane } from '../roadmap/lanes'
import type { Ticket } from '../tickets/ticket'

// What the server tells a widget. These shapes are public: fields may be added, but none may go or
// change its meaning. Only types stand here, so that the widget's bundle gains nothing from them.

/** `GET /api/v1/state` */
export interface StateAnswer {
  readonly unread_count: number
  readonly opted_out: boolean
  readonly contact_id: number
}

/** `POST /api/v1/identity` */
export interface IdentityAnswer extends StateAnswer {
  readonly anonymous_id: string | null
  readonly external_id: string | null
  readonly identified: boolean
}

/** `/api/v1/announcements`. A list leaves out `content`. */
export interface Announcement {
  readonly id: number
  readonly title: string
  readonly preview: string
  readonly content?: string
  readonly read: boolean
  readonly read_at: string | null
  readonly published_at: string
  readonly type: 'info' | 'warning'
  readonly locale: string
  readonly action_url: string | null
  /** Set on the notice of a reply: the id of one of the contact's own tickets. */
  readonly ticket_uuid: string | null
}

export interface RoadmapCard {
  readonly id: number
  readonly title: string
  readonly classification: Ticket['classification']
  readonly status: Ticket['progress']
  readonly scheduled_for: string | null
  readonly shipped_at: string | null
  readonly votes_count: number
  readonly voted_by_me: boolean
}

/** `GET /api/v1/roadmap` */
export type RoadmapAnswer = Readonly<Record<Lane, readonly RoadmapCard[]>>

/** `/api/v1/tickets` */
export interface FeedbackTicket extends RoadmapCard {
  readonly description: string | null
  readonly public_on_roadmap: boolean
  readonly created_at: string
}

/** `/api/v1/tickets/:id/vote` */
export type VoteAnswer = Pick<RoadmapCard, 'id' | 'votes_count' | 'voted_by_me'>

/** `GET /api/v2/me/profile` */
export interface ProfileAnswer {
  readonly company: { readonly name: string; readonly default_locale: string }
  /** The contact's own, if it is known. */
  readonly locale: string | null
  /** The language with a catalog that suits the request best, its country and the company included. */
  readonly language: string
  /** Those that a question can be given. */
  readonly categories: readonly { readonly id: string; readonly name: string }[]
  readonly requests_need_approval: boolean
  /** Set if a new ticket needs an `hcaptcha_token`. */
  readonly hcaptcha_site_key: string | null
}

export interface OwnMessage {
  readonly id: string
  readonly author: 'contact' | 'agent'
  readonly author_name: string | null
  readonly body: string
  /** Safe to insert as it is. */
  readonly body_html: string
  readonly attachments: readonly Attachment[]
  readonly created_at: string
}

/** `/api/v2/me/tickets` */
export interface OwnTicket {
  readonly id: string
  readonly number: number
  readonly title: string
  readonly status: Ticket['status']
  readonly priority: Ticket['priority']
  readonly classification: Ticket['classification']
  readonly categories: readonly string[]
  readonly public: boolean
  readonly locked: boolean
  readonly preview: string
  readonly created_at: string
  readonly last_message_at: string
}

export interface OwnConversation extends OwnTicket {
  readonly messages: readonly OwnMessage[]
}

export interface OwnTicketsAnswer {
  readonly data: readonly OwnTicket[]
  readonly page: number
  readonly next_page: number | null
}

/** The body of `POST /api/v2/me/tickets`. */
export interface NewOwnTicket {
  /** A UUID of the caller's making. Sending it again makes no second ticket. */
  readonly id?: string
  readonly title: string
  readonly body?: string
  readonly classification?: Ticket['classification']
  readonly priority?: Ticket['priority']
  readonly attachment_ids?: readonly string[]
  readonly category_ids?: readonly string[]
  readonly context?: {
    readonly url?: string
    readonly user_agent?: string
    readonly viewport?: string
  }
  readonly hcaptcha_token?: string
}
