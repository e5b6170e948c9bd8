import type { Stream } from '#shared/sync/streams'
import type { Cache } from '../cache/cache'
import type { QuietChanges } from '../quiet-changes'

export interface SearchIndex {
  readonly stream: Stream
  /** The table of the ids that wait to be indexed. */
  readonly backlog: string
  /** How many are indexed at a time: few enough that a query never waits long for its turn. */
  readonly slice: number
  readonly index: (id: string) => void
}

/** Indexing costs more than loading, so it runs from a backlog while the next page is on its way. */
export function createIndexer(
  { db }: Cache,
  { stream, backlog, slice, index }: SearchIndex,
  { touch, quietly }: QuietChanges,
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

  function work(): void {
    next = undefined
    try {
      if (!isBehind()) return
      indexSlice()
      const tell = () => touch(`${stream}-search`)
      if (isBehind()) quietly(tell)
      else tell()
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
      continueInBackground()
    },
    stop: () => clearImmediate(next),
  }
}
