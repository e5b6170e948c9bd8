import type { Stream } from '#shared/sync/streams'
import type { Cache } from '../cache/cache'
import type { Touch } from '../changes'

export interface SearchIndex {
  /** The stream that brings its rows. */
  readonly stream: Stream
  /** The table of the ids that wait to be indexed. */
  readonly backlog: string
  /** How many are indexed at a time: few enough that a query never waits long for its turn. */
  readonly slice: number
  readonly index: (id: string) => void
}

/** Indexing costs several times what loading does, so it runs behind the load, from a backlog. */
export function createIndexer(
  { db, cursors }: Cache,
  { stream, backlog, slice, index }: SearchIndex,
  touch: Touch,
  onBug: (error: unknown) => void,
) {
  // The latest first, so that what the user just wrote is found while a long backlog remains.
  const take = db
    .prepare<[], string>(
      `delete from ${backlog}
       where rowid in (select rowid from ${backlog} order by rowid desc limit ${slice})
       returning id`,
    )
    .pluck()
  const anyWaiting = db.prepare(`select 1 from ${backlog} limit 1`)
  const isBehind = () => anyWaiting.get() !== undefined
  const indexSlice = db.transaction(() => take.all().forEach((id) => index(id)))
  let next: NodeJS.Immediate | undefined
  let isWanted = false

  function work(): void {
    next = undefined
    try {
      // While rows are still pouring in, their download comes first, unless someone searches.
      const mustWait = cursors.get(stream)?.completed === null && !isWanted
      isWanted = false
      if (mustWait || !isBehind()) return
      indexSlice()
      touch(`${stream}-search`)
      continueInBackground()
    } catch (error) {
      onBug(error)
    }
  }

  function continueInBackground(): void {
    next ??= setImmediate(work)
  }

  return {
    isBehind,
    continueInBackground,
    /** Makes recent changes searchable at once. */
    catchUp(): void {
      if (!isBehind()) return
      indexSlice()
      isWanted = true
      continueInBackground()
    },
    stop: () => clearImmediate(next),
  }
}
