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

/** In a download, a row that this many others have followed has most likely got all its parts. */
const SETTLED_AFTER = 3000

/** Indexing costs more than loading, so it runs from a backlog while the next page is on its way. */
export function createIndexer(
  { db, cursors }: Cache,
  { stream, backlog, slice, index }: SearchIndex,
  { touch, quietly }: QuietChanges,
  onBug: (error: unknown) => void,
) {
  /** Gives a function that indexes one slice, and says whether there was any. */
  function indexing(clauses: string) {
    const chosen = `select rowid from ${backlog} ${clauses} limit ${slice}`
    const take = db
      .prepare<[], string>(`delete from ${backlog} where rowid in (${chosen}) returning id`)
      .pluck()
    return db.transaction(() => {
      const ids = take.all()
      for (const id of ids) index(id)
      return ids.length > 0
    })
  }

  // So that what the user just wrote is found while a long backlog remains.
  const indexLatest = indexing('order by rowid desc')
  const settled = `where rowid < (select max(rowid) from ${backlog}) - ${SETTLED_AFTER} order by rowid`
  const indexOldest = indexing(settled)
  // Each commit adds a segment to the index, which costs as much as many rows.
  const wholeSlice = db.prepare(`select 1 from ${backlog} ${settled} limit 1 offset ${slice - 1}`)
  const indexSettled = () => wholeSlice.get() !== undefined && indexOldest()
  const anyWaiting = db.prepare(`select 1 from ${backlog} limit 1`)
  const isBehind = () => anyWaiting.get() !== undefined
  let next: NodeJS.Immediate | undefined
  let isWanted = false

  function work(): void {
    next = undefined
    try {
      isWanted &&= isBehind()
      const isPouringIn = cursors.get(stream)?.completed === null
      if (!isBehind() || !(isPouringIn && !isWanted ? indexSettled() : indexLatest())) return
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
      indexLatest()
      isWanted = true
      continueInBackground()
    },
    stop: () => clearImmediate(next),
  }
}
