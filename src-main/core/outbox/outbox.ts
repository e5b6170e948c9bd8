import { z } from 'zod'
import type { Outcome } from '#shared/sync/protocol'
import { DAY, type Clock } from '#shared/time/clock'
import { createOutboxFiles } from '../attachments/outbox-files'
import type { Touch } from '../changes'
import { openDatabase } from '../storage/database'
import { storedValue } from '../storage/values'
import { createDrafts } from './drafts'
import { readEntry, withParking, type Entry } from './entry'
import { outboxFormat } from './format'

/** How long a confirmed mutation can be offered again to a server that was restored. */
const RETENTION = 30 * DAY

const SELECT_ENTRIES = `
  select id, name, args, made_at as madeAt, draft_key as draftKey, delay,
         state, attempted, offered_again as offeredAgain, version, problems
  from mutations`

export type NewEntry = Pick<Entry, 'id' | 'name' | 'args' | 'madeAt' | 'draftKey' | 'delay'> & {
  readonly textAbout: string | null
  /** An unsent mutation whose work this one also does. */
  readonly absorbedId?: string
}

export function openOutbox(file: string, clock: Clock, touch: Touch) {
  const db = openDatabase(file, outboxFormat)
  const drafts = createDrafts(db, touch)
  const files = createOutboxFiles(db, touch)
  const epoch = storedValue(db, 'epoch', z.string())
  const selectOpen = db.prepare(`${SELECT_ENTRIES} where closed_at is null order by seq`)
  const selectSent = db.prepare(`${SELECT_ENTRIES}
    where id in (select value from json_each(?)) and (closed_at is null or state = 'confirmed')`)
  const insert = db.prepare(`
    insert into mutations (id, name, args, made_at, draft_key, delay, text_about)
    values (?, ?, ?, ?, ?, ?, ?)`)
  const maxVersion = db.prepare<[], number | null>('select max(version) from mutations').pluck()
  let entries: readonly Entry[] | undefined
  let known = new Map<string, Entry>()

  /** Reading is costly, and a commit leaves most of a long queue as it was. */
  function readOpen(): Entry[] {
    const earlier = known
    known = new Map()
    return selectOpen.all().map((stored) => {
      const key = JSON.stringify(stored)
      const entry = earlier.get(key) ?? readEntry(stored)
      known.set(key, entry)
      return entry
    })
  }

  function commit(work: () => void): void {
    entries = undefined
    db.transaction(work)()
    touch('outbox')
  }

  function run(sql: string, ...values: unknown[]): void {
    db.prepare(sql).run(...values)
  }

  function update(ids: readonly string[], assignments: string, ...values: unknown[]): void {
    const sql = `update mutations set ${assignments} where id in (select value from json_each(?))`
    if (ids.length > 0) commit(() => run(sql, ...values, JSON.stringify(ids)))
  }

  return {
    drafts,
    files,
    epoch: () => epoch.get(),
    /** The server has told us that it reached this version. */
    highestVersion: () => maxVersion.get() ?? 0,
    /** In the order in which they were made. */
    entries: () => (entries ??= withParking(readOpen())),
    /** Those that have not been discarded, the confirmed included. */
    sent: (ids: readonly string[]) => selectSent.all(JSON.stringify(ids)).map(readEntry),

    add(added: readonly NewEntry[]): void {
      commit(() => {
        for (const { id, name, args, madeAt, draftKey, delay, textAbout, absorbedId } of added) {
          if (absorbedId) run('delete from mutations where id = ?', absorbedId)
          insert.run(id, name, JSON.stringify(args), madeAt, draftKey, delay, textAbout)
          if (draftKey) drafts.save(draftKey, '')
          if (draftKey) files.handTo(id, draftKey)
        }
      })
    },

    /** A new mutation takes the refused one's place in line, ahead of what depends on it. */
    replace(refusedId: string, { id, args, madeAt, draftKey }: NewEntry): void {
      commit(() => {
        const fresh = `state = 'queued', attempted = 0, delay = 0, problems = '[]'`
        update(
          [refusedId],
          `id = ?, args = ?, made_at = ?, ${fresh}`,
          id,
          JSON.stringify(args),
          madeAt,
        )
        if (draftKey) drafts.save(draftKey, '')
      })
    },

    endDelay: (ids: readonly string[]) => update(ids, 'delay = 0'),
    markAttempted: (ids: readonly string[]) => update(ids, 'attempted = 1'),

    settle(outcomes: readonly Outcome[]): void {
      commit(() => {
        for (const outcome of outcomes) {
          const version = outcome.status === 'applied' ? outcome.version : null
          const problems = JSON.stringify(outcome.status === 'applied' ? [] : outcome.problems)
          update(
            [outcome.id],
            'state = ?, version = ?, problems = ?',
            outcome.status,
            version,
            problems,
          )
        }
      })
    },

    confirm: (ids: readonly string[]) => update(ids, `state = 'confirmed', closed_at = ?`, clock()),
    discard: (ids: readonly string[]) => update(ids, 'closed_at = ?', clock()),
    restore: (ids: readonly string[]) =>
      update(ids, `closed_at = iif(state = 'confirmed', closed_at, null)`),

    /** Removes a mutation and puts its text before whatever has been typed in the draft since. */
    returnToDraft(id: string, draftKey: string, text: string): void {
      commit(() => {
        files.returnToDraft(id)
        run('delete from mutations where id = ?', id)
        drafts.save(draftKey, [text, drafts.get(draftKey)].filter(Boolean).join('\n\n'))
      })
    },

    /** For a server that may have lost what it once confirmed. It ignores what it still has. */
    offerAgain(newEpoch: string): void {
      commit(() => {
        run(`update mutations set state = 'queued', offered_again = 1, version = null, closed_at = null
             where state in ('applied', 'confirmed')`)
        epoch.set(newEpoch)
      })
    },

    forgetOld: () => run('delete from mutations where closed_at < ?', clock() - RETENTION),

    /**
     * Sent text about rows that were erased goes too, as do drafts, which nothing could open any
     * more. An unsent change stays until its author decides.
     */
    forgetTextAbout(ids: readonly string[]): void {
      const sql = `delete from mutations where text_about in (select value from json_each(?))
        and (closed_at is not null or state = 'applied')`
      const ofDrafts = `delete from drafts
        where substr(key, instr(key, ':') + 1) in (select value from json_each(?))`
      commit(() => {
        for (const statement of [sql, ofDrafts]) run(statement, JSON.stringify(ids))
        files.forgetDraftsAbout(ids)
      })
    },

    /** Leaves only what exists nowhere else: unsent changes and drafts. */
    forgetSent(): void {
      commit(() => run(`delete from mutations where closed_at is not null or state = 'applied'`))
    },

    close: () => void db.close(),
  }
}

export type Outbox = ReturnType<typeof openOutbox>
