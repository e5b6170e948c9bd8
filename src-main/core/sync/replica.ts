import { z } from 'zod'
import { entitiesOf, isEntity } from '#shared/sync/entities'
import type { Change, PullAnswer } from '#shared/sync/protocol'
import { streams, type Stream } from '#shared/sync/streams'
import type { Cache } from '../cache/cache'
import { carryDrafts } from '../merge/carry-drafts'
import { isPending, type Entry } from '../outbox/entry'
import type { Outbox } from '../outbox/outbox'
import { mismatchIn } from './mismatch'
import { createPredictions, type Author } from './predictions'

/** What was typed about a contact may be filed under any id that leads to them. */
const PERSONAL = ['contact', 'contactAlias', 'ticket']

/** A reset changes rows that no page names. */
function changesIn({ pages }: PullAnswer): Change[] | undefined {
  return pages.some(({ reset }) => reset) ? undefined : pages.flatMap(({ changes }) => changes)
}

/** Keeps one invariant: the cache is the server's rows plus a replay of the pending mutations. */
export function createReplica(cache: Cache, outbox: Outbox, author: Author) {
  const { rows, writer, cursors } = cache
  const predictions = createPredictions(cache, author)

  function hasLanded({ state, version, bound }: Entry): boolean {
    if (state !== 'applied' || version === null) return false
    // A stream that the member may not see is never pulled. Everyone pulls the settings.
    const cursor = (bound && cursors.get(bound.mutation.stream)) ?? cursors.get('settings')
    const completed = cursor?.completed ?? null
    return completed !== null && completed >= version
  }

  /** Takes back predictions, lets the server's state change, and predicts again. */
  function rebase(apply: () => void, changes?: readonly Change[]): void {
    const pending = () => outbox.entries().filter((entry) => isPending(entry) && !hasLanded(entry))
    predictions.rebase({ apply, changes }, pending)
    carryDrafts(rows, outbox)
    const landed = outbox.entries().filter(hasLanded)
    outbox.confirm(landed.map(({ id }) => id))
  }

  function applyChanges(changes: readonly Change[]): void {
    for (const { entity, id, row, version } of changes) {
      // A newer server may know entities that we do not.
      if (!isEntity(entity) || version <= writer.versionOf(entity, id)) continue
      try {
        writer.write(entity, id, row, version)
      } catch (error) {
        // Skipping the row would hide it for good, since the cursor would pass it.
        throw error instanceof z.ZodError ? mismatchIn(row, error) : error
      }
    }
  }

  function dropStream(stream: Stream): void {
    for (const entity of entitiesOf(stream)) writer.clear(entity)
    cursors.forget(stream)
  }

  function applyPages({ pages, version }: PullAnswer): void {
    for (const stream of streams) {
      const page = pages.find((candidate) => candidate.stream === stream)
      // No page: the member may not, or may no longer, see this stream.
      if (!page || page.reset) dropStream(stream)
      if (!page) continue
      applyChanges(page.changes)
      cursors.advance(page, version)
    }
  }

  function isNews({ pages }: PullAnswer): boolean {
    return (
      pages.some(({ reset, changes }) => reset || changes.length > 0) ||
      outbox.entries().some(({ state }) => state === 'applied')
    )
  }

  /** Before the cursors move, so that a crash in between only repeats it. */
  function forgetErased({ pages }: PullAnswer): void {
    const erased = pages
      .flatMap(({ changes }) => changes)
      .filter(({ entity, row }) => row === null && PERSONAL.includes(entity))
    if (erased.length === 0) return
    outbox.forgetTextAbout(erased.map(({ id }) => id))
    cache.erasure.schedule()
  }

  /** Whether the cache holds something that the member may no longer see. */
  function holdsTooMuch({ pages }: PullAnswer): boolean {
    const isAllowed = (stream: Stream) => pages.some((page) => page.stream === stream)
    // Before the first page, a head start may have brought rows of a stream that has no cursor.
    const mayHaveRows = (stream: Stream) => cursors.isEmpty() || cursors.get(stream) !== undefined
    return (
      streams.some((stream) => mayHaveRows(stream) && !isAllowed(stream)) ||
      pages.some(({ reset, view }) => reset && view === 'reduced')
    )
  }

  /** The erasure is noted first, so that it still happens if the console stops halfway. */
  function rebaseAndErase(dropRows: () => void): void {
    cache.erasure.schedule()
    rebase(dropRows)
    cache.erasure.finish()
  }

  function applyPull(answer: PullAnswer): void {
    forgetErased(answer)
    if (holdsTooMuch(answer)) rebaseAndErase(() => applyPages(answer))
    else if (isNews(answer)) rebase(() => applyPages(answer), changesIn(answer))
    else for (const page of answer.pages) cursors.advance(page, answer.version)
  }

  return {
    rehearse: predictions.rehearse,
    predict(...change: Parameters<typeof predictions.add>): void {
      predictions.add(...change)
      carryDrafts(rows, outbox)
    },
    /** After the outbox has changed. */
    rebase: () => rebase(() => undefined, []),
    applyPull,
    applyHeadStart(changes: readonly Change[]): void {
      rebase(() => {
        // An earlier head start has no cursor by which a restore since then would be noticed.
        streams.forEach(dropStream)
        applyChanges(changes)
      })
    },
    dropEverything(): void {
      // It is called for each refused round, and scrubbing is costly.
      if (cursors.isEmpty() && rows.select('company').length === 0) return
      rebaseAndErase(() => streams.forEach(dropStream))
    },
  }
}

export type Replica = ReturnType<typeof createReplica>
