export const importKinds = ['tickets', 'contacts'] as const
export type ImportKind = (typeof importKinds)[number]

/** A `draft` is being uploaded or previewed. */
export const importStates = ['draft', 'running', 'done', 'stopped', 'failed'] as const
export type ImportState = (typeof importStates)[number]

export const fileFormats = ['csv', 'json', 'jsonl'] as const

export const dateOrders = ['dmy', 'mdy'] as const
export type DateOrder = (typeof dateOrders)[number]

const personFields = ['email', 'name', 'first_name', 'last_name'] as const

/** What someone can choose for a column. `keep` stores it under its header. */
export const offeredFields = {
  tickets: [
    'keep',
    'ignore',
    'number',
    'title',
    'body',
    ...personFields,
    'author',
    'requester_id',
    'status',
    'priority',
    'category',
    'labels',
    'assignee',
    'reply',
    'reply_author',
    'replied_at',
    'created_at',
    'messages',
  ],
  contacts: [
    'keep',
    'ignore',
    ...personFields,
    'external_id',
    'locale',
    'country',
    'sex',
    'birth_date',
    'registered_at',
    'last_seen_at',
    'created_at',
    'email_verified',
    'phone_verified',
    'muted',
    'segment',
  ],
} as const

/** Only Deskhand's own exports have these. */
const exportedFields = [
  'id',
  'contact_id',
  'email_is_trusted',
  'locked',
  'classification',
  'source',
  'context',
  'visibility',
  'progress',
  'scheduled_for',
  'shipped_at',
  'voters',
  'merged_into_id',
  'duplicate_of_id',
  'extra',
  'info',
  'segments',
] as const

export const fields = [
  ...offeredFields.tickets,
  ...offeredFields.contacts,
  ...exportedFields,
] as const
export type Field = (typeof fields)[number]

/** Any other field takes one column. */
export function takesManyColumns(field: Field): boolean {
  return field === 'keep' || field === 'ignore' || field === 'segment'
}
