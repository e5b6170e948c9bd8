import { randomUUID } from 'node:crypto'
import { DAY, SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { currentOrigin, originOf } from '../origin/origin'
import type { SlowWorkTables } from './tables'

type Row = SlowWorkTables['slowWork']

export const SLOW_WORK_KEPT = 7 * DAY
const SAVE_INTERVAL = 10 * SECOND
/** A server that is slow at everything must not also write a row for everything. */
const MOST_IN_ONE_SAVE = 50
const LONGEST_TEXT = 2000

async function save({ acrossCompanies: db, clock }: Store, rows: Row[]): Promise<void> {
  if (rows.length === 0) return
  await db.insertInto('slowWork').values(rows).execute()
  await db
    .deleteFrom('slowWork')
    .where('createdAt', '<=', clock() - SLOW_WORK_KEPT)
    .execute()
}

/** Notes slow requests and queries in the log and, a little later, in the database. */
export function watchSlowWork(api: Api, store: Store): { flush: () => Promise<void> } {
  const { capturesQueries, slowQuery, slowRequest } = store.settings.diagnostics
  const unsaved: Row[] = []
  let saving = Promise.resolve()

  function note(kind: Row['kind'], fullText: string, elapsed: number): void {
    const [text, duration] = [fullText.slice(0, LONGEST_TEXT), Math.round(elapsed)]
    store.log.warn({ ms: duration }, `slow ${kind}: ${text}`)
    if (unsaved.filter((row) => row.kind === kind).length === MOST_IN_ONE_SAVE) return
    const requestId = currentOrigin()?.requestId ?? null
    unsaved.push({ id: randomUUID(), kind, text, duration, requestId, createdAt: store.clock() })
  }

  function flush(): Promise<void> {
    saving = saving
      .then(() => save(store, unsaved.splice(0)))
      .catch((error: unknown) => store.log.warn(error, 'could not save what was slow'))
    return saving
  }

  // The time until the answer begins, so that a long download or an event stream is not slow.
  api.addHook('onSend', (request, { elapsedTime }, payload, done) => {
    if (elapsedTime > slowRequest) {
      const { method, url } = originOf(request)
      note('request', store.settings.scrub(`${method} ${url}`), elapsedTime)
    }
    done(null, payload)
  })
  const stopListening = store.onQuery((sql, elapsed) => {
    // Saving a slow query must not itself leave one to be saved.
    if (capturesQueries && elapsed > slowQuery && !sql.includes('"slow_work"')) {
      note('query', sql, elapsed)
    }
  })
  const timer = setInterval(() => void flush(), SAVE_INTERVAL).unref()
  api.addHook('onClose', () => {
    clearInterval(timer)
    stopListening()
    return flush()
  })
  return { flush }
}
