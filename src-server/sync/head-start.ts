import type { Change } from '#shared/sync/protocol'
import type { Caller } from '../accounts/caller'
import { topOfQueue } from '../tickets/top-of-queue'
import { readFeed } from './feed-reader'

const SETTINGS_LIMIT = 2000

/** What a new console needs to be of use. It moves no cursor: the feed brings it all again. */
export function headStart(reader: Caller): Promise<Change[]> {
  const { company, permissions } = reader
  return company.snapshot(async (db) => {
    if (!permissions.includes('company.view')) return []
    const settings = await readFeed(
      { db, stream: 'settings', view: 'whole', reader },
      0,
      SETTINGS_LIMIT,
    )
    const tickets = permissions.includes('tickets.view') ? await topOfQueue(db) : []
    return [...settings.changes, ...tickets]
  })
}
