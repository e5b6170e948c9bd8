import { searchTextOf } from '#shared/activity/search-text'
import type { Projections } from '../cache/projection'
import type { Database } from '../storage/database'

export function activityProjections(db: Database, scheduleErasure: () => void): Projections {
  const put = db.prepare(`
    replace into activity_list
    values (:id, :createdAt, :event, :group, :success, :actorId, :subjectId, :country, :words)`)
  const remove = db.prepare('delete from activity_list where id = ?')
  const clear = db.prepare('delete from activity_list')
  return {
    activityEntry: {
      put(entry) {
        put.run({ ...entry, success: Number(entry.success), words: searchTextOf(entry) })
        // A member who sees neither contacts nor tickets learns of an erasure only from this.
        if (entry.event === 'contact.deleted') scheduleErasure()
      },
      remove: (id) => void remove.run(id),
      clear: () => void clear.run(),
    },
  }
}
