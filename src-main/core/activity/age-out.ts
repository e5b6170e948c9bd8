import { CACHED_PERIOD } from '#shared/activity/entry'
import type { Cache } from '../cache/cache'

/** Few enough not to hold up a query. The next round takes more. */
const AT_ONCE = 5000

/** The server sends no deletions for entries that have grown old. */
export function dropOldActivity({ db, writer }: Cache, now: number): void {
  const old = db
    .prepare<[number], string>(`select id from activity_list where created_at < ? limit ${AT_ONCE}`)
    .pluck()
    .all(now - CACHED_PERIOD)
  db.transaction(() => {
    for (const id of old) writer.write('activityEntry', id, null, 0)
  })()
}
