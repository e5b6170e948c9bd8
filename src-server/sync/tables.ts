import type { Entity, Row } from '#shared/sync/entities'
import type { NoticeColumns } from '../notifications/tables'

type Column<Value> = Value extends boolean ? number : Value extends object ? string : Value

/** A synced row as `row-codec` stores it. */
export type Stored<E extends Entity> = { [Field in keyof Row<E>]: Column<Row<E>[Field]> } & {
  version: number
}

export interface SyncTables {
  companies: Stored<'company'>
  members: Stored<'member'>
  formerMembers: Stored<'formerMember'>
  roles: Stored<'role'>
  logos: Stored<'logo'>
  tags: Stored<'tag'>
  tickets: Stored<'ticket'>
  messages: Stored<'message'>
  timelineEntries: Stored<'timelineEntry'>
  contacts: Stored<'contact'>
  contactAliases: Stored<'contactAlias'>
  segments: Stored<'segment'>
  savedReplies: Stored<'savedReply'>
  phrases: Stored<'phrase'>
  publicKeys: Stored<'publicKey'>
  votes: Stored<'vote'>
  savedViews: Stored<'savedView'>
  notifications: Stored<'broadcast'> & NoticeColumns
  inboxItems: Stored<'inboxItem'>
  counters: { name: string; value: number }
  tombstones: { entity: string; id: string; stream: string; version: number; deletedAt: number }
  mutationOutcomes: { id: string; fingerprint: string; outcome: string; createdAt: number }
}
