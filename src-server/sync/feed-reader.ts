import { entitiesOf, type Entity } from '#shared/sync/entities'
import { EVERYONE } from '#shared/sync/owner'
import type { Change } from '#shared/sync/protocol'
import type { Stream, StreamView } from '#shared/sync/streams'
import type { Caller } from '../accounts/caller'
import type { CompanyDatabase } from '../database/company-scope'
import { deletionsIn, queriesOf, rowsFor, type Span } from './feed-queries'
import { reduce, reducedEntities } from './reduced-view'
import { decodeRow, OFF_FEED, type StoredRow } from './row-codec'

/** A page of very long messages ends early, so that a slow link still gets through it. */
const PAGE_CHARACTERS = 4_000_000

export function changeOf(entity: Entity, stored: { id: string; version: number }): Change {
  return { entity, id: stored.id, version: stored.version, row: decodeRow(entity, stored) }
}

function countThatFits(changes: readonly Change[]): number {
  let size = 0
  const overflow = changes.findIndex(({ row }) => {
    for (const value of Object.values(row ?? {}))
      if (typeof value === 'string') size += value.length
    return size > PAGE_CHARACTERS
  })
  return overflow < 0 ? changes.length : overflow + 1
}

/** Who reads which stream. */
export interface Reading {
  readonly db: CompanyDatabase
  readonly stream: Stream
  readonly view: StreamView
  readonly reader: Pick<Caller, 'actor' | 'user'>
}

const readerIdOf = ({ reader }: Reading) => reader.actor.id ?? EVERYONE

function entitiesFor({ stream, view }: Reading): Entity[] {
  return entitiesOf(stream).filter((entity) => view === 'whole' || reducedEntities.includes(entity))
}

function changeFor({ view, reader }: Reading, entity: Entity, stored: StoredRow): Change {
  const change = changeOf(entity, stored)
  return view === 'whole' ? change : reduce(change, reader.user?.email ?? null)
}

/** Reads only indexes, to find how many rows of each entity the page has. */
async function planPage(reading: Reading, span: Span, deletions: readonly { version: number }[]) {
  const found = []
  for (const entity of entitiesFor(reading)) {
    found.push({ entity, rows: await queriesOf(entity).versions(reading.db, span) })
  }
  const all = [...deletions, ...found.flatMap(({ rows }) => rows)].map(({ version }) => version)
  const end = all.sort((a, b) => a - b)[span.limit - 1] ?? Infinity
  const counts = found.map(({ entity, rows }) => ({
    entity,
    count: rows.filter(({ version }) => version < end).length,
  }))
  return { end, counts: counts.filter(({ count }) => count > 0) }
}

/** The stream's next changes, in the order of their versions. */
export async function readFeed(reading: Reading, after: number, limit: number) {
  const { db, stream } = reading
  // One more than is wanted tells where the page ends, and whether anything follows.
  const span = { readerId: readerIdOf(reading), after, limit: limit + 1 }
  const deletions = await deletionsIn(db, { ...span, stream })
  const { end, counts } = await planPage(reading, span, deletions)
  const changes = deletions
    .filter(({ version }) => version < end)
    .map((tombstone): Change => ({ ...tombstone, row: null }))
  for (const { entity, count } of counts) {
    const rows = await queriesOf(entity).rows(db, { ...span, limit: count })
    for (const row of rows) changes.push(changeFor(reading, entity, row))
  }
  changes.sort((a, b) => a.version - b.version)
  const length = countThatFits(changes)
  return { changes: changes.slice(0, length), more: end < Infinity || changes.length > length }
}

export async function countStream(reading: Reading): Promise<number> {
  let total = 0
  for (const entity of entitiesFor(reading)) {
    const { count } = await rowsFor(reading.db, entity, readerIdOf(reading))
      .where('version', '>', OFF_FEED)
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .executeTakeFirstOrThrow()
    total += count
  }
  return total
}
