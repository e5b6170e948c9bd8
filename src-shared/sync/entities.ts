import type { z } from 'zod'
import { activityEntrySchema } from '../activity/entry'
import { companySchema, formerMemberSchema, logoSchema, memberSchema } from '../companies/company'
import { roleSchema } from '../companies/role'
import { contactAliasSchema, contactSchema } from '../contacts/contact'
import { broadcastSchema } from '../notifications/broadcast'
import { inboxItemSchema } from '../notifications/inbox-item'
import { voteSchema } from '../roadmap/vote'
import { savedViewSchema } from '../saved-views/saved-view'
import { savedReplySchema } from '../saved-replies/saved-reply'
import { segmentSchema } from '../segments/segment'
import { statisticsEntities } from '../statistics/entities'
import { tagSchema } from '../tags/tag'
import { messageSchema } from '../tickets/message'
import { ticketSchema } from '../tickets/ticket'
import { timelineEntrySchema } from '../tickets/timeline-entry'
import { publicKeySchema } from '../widget/public-key'
import { phraseSchema } from '../wording/phrase'
import type { Stream } from './streams'

const definitions = {
  company: { schema: companySchema, stream: 'settings', table: 'companies' },
  member: { schema: memberSchema, stream: 'settings', table: 'members' },
  formerMember: { schema: formerMemberSchema, stream: 'settings', table: 'former_members' },
  role: { schema: roleSchema, stream: 'settings', table: 'roles' },
  logo: { schema: logoSchema, stream: 'settings', table: 'logos' },
  tag: { schema: tagSchema, stream: 'settings', table: 'tags' },
  segment: { schema: segmentSchema, stream: 'settings', table: 'segments' },
  savedReply: { schema: savedReplySchema, stream: 'settings', table: 'saved_replies' },
  publicKey: { schema: publicKeySchema, stream: 'settings', table: 'public_keys' },
  ticket: { schema: ticketSchema, stream: 'tickets', table: 'tickets' },
  message: { schema: messageSchema, stream: 'tickets', table: 'messages' },
  timelineEntry: { schema: timelineEntrySchema, stream: 'tickets', table: 'timeline_entries' },
  contact: { schema: contactSchema, stream: 'contacts', table: 'contacts' },
  contactAlias: { schema: contactAliasSchema, stream: 'contacts', table: 'contact_aliases' },
  vote: { schema: voteSchema, stream: 'tickets', table: 'votes' },
  savedView: { schema: savedViewSchema, stream: 'tickets', table: 'saved_views', owner: 'ownerId' },
  broadcast: { schema: broadcastSchema, stream: 'notifications', table: 'notifications' },
  inboxItem: { schema: inboxItemSchema, stream: 'inbox', table: 'inbox_items', owner: 'userId' },
  phrase: { schema: phraseSchema, stream: 'wording', table: 'phrases' },
  ...statisticsEntities,
  activityEntry: { schema: activityEntrySchema, stream: 'activity', table: 'activity_entries' },
} as const

export type Entity = keyof typeof definitions
type RowTypes = { [E in Entity]: z.infer<(typeof definitions)[E]['schema']> }
export type Row<E extends Entity> = RowTypes[E]

interface EntityDefinition<E extends Entity> {
  readonly schema: z.ZodType<Row<E>> & { readonly shape: z.ZodRawShape }
  readonly stream: Stream
  /** The same name on the server and in the cache. */
  readonly table: string
  /** The field that names the one user who gets the row, or `EVERYONE`. Without it, all do. */
  readonly owner?: string
}

/** Everything that is synced. The engine on either side knows rows only through this list. */
export const entities: { readonly [E in Entity]: EntityDefinition<E> } = definitions

export function isEntity(name: string): name is Entity {
  return Object.hasOwn(entities, name)
}

export function entitiesOf(stream: Stream): Entity[] {
  return Object.keys(entities)
    .filter(isEntity)
    .filter((entity) => entities[entity].stream === stream)
}

export function parseRow<E extends Entity>(entity: E, row: unknown): Row<E> {
  return entities[entity].schema.parse(row)
}
