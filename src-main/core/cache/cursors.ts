import type { SyncStatus } from '#shared/sync/bridge'
import type { StreamPage } from '#shared/sync/protocol'
import type { Database } from '../storage/database'

interface StreamState {
  readonly stream: string
  readonly cursor: string
  readonly completed: number | null
  readonly received: number
  readonly total: number
}

/** How far each stream has been read. It commits with the rows, so a first sync can resume. */
export function createCursors(db: Database) {
  const one = db.prepare<[string], StreamState>('select * from cursors where stream = ?')
  const all = db.prepare<[], StreamState>('select * from cursors')
  const replace = db.prepare<StreamState>(
    'replace into cursors values (:stream, :cursor, :completed, :received, :total)',
  )
  const remove = db.prepare('delete from cursors where stream = ?')

  return {
    get: (stream: string) => one.get(stream),
    isEmpty: () => all.get() === undefined,
    forget: (stream: string) => void remove.run(stream),
    advance({ stream, cursor, changes, more, total }: StreamPage, version: number): void {
      const before = one.get(stream)
      replace.run({
        stream,
        cursor,
        completed: more ? (before?.completed ?? null) : version,
        received: (before?.received ?? 0) + changes.length,
        total: total ?? before?.total ?? 0,
      })
    },
    download(): SyncStatus['download'] {
      const states = all.all()
      if (states.length > 0 && states.every(({ completed }) => completed !== null)) return null
      return {
        done: states.reduce((sum, { received, total }) => sum + Math.min(received, total), 0),
        total: states.reduce((sum, { total }) => sum + total, 0),
      }
    },
  }
}
