import { syncedTable } from './synced-table'

export const savedReplies = syncedTable(
  'saved_replies',
  `name text not null,
  texts text not null,
  actions text not null,
  created_at bigint not null`,
)
