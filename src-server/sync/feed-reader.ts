import { entities, entitiesOf, type Entity } from '#shared/sync/entities'
import { EVERYONE } from '#shared/sync/owner'
import type { Change } from '#shared/sync/protocol'
import type { Stream, StreamView } from '#shared/sync/streams'
import type { Caller } from '../accounts/caller'
import type { CompanyDatabase } from '../database/company-scope'
import { reduce, reducedEntities } from './reduced-view'
import { decodeRow, entityTables, OFF_FEED, type StoredRow } from './row-codec'

/** A page of very long messages ends early, so that a slow link still gets through it. */
const PAGE_CHARACTERS = 4_000_000

export function changeOf(entity: Entity, stored: { id: string; version: number }): Change {
  return { entity, id: stored.id, version: stored.version, row: decodeRow(entity, stored) }
}

async function deletionsAfter(db: CompanyDatabase, stream: Stream, after: number, limit: number) {
  const tombstones = await db
    .selectFrom('tombstones')
    .select(['entity', 'id', 'version'])
    .where('stream', '=', stream)
    .where('version', '>', after)
    .orderBy('version')
    .limit(limit)
    .execute()
  return tombstones.map((tombstone): Change => ({ ...tombstone, row: null }))
}

function countThatFits(changes: readonly Change[]): number {
  let size = 0
  const overflow = changes.findIndex(({ row }) => {
    for (const value of Object.values(row ?? {})) size += String(value).length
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

function entitiesFor({ stream, view }: Reading): Entity[] {
  return entitiesOf(stream).filter((entity) => view === 'whole' || reducedEntities.includes(entity))
}

function changeFor({ view, reader }: Reading, entity: Entity, stored: StoredRow): Change {
  const change = changeOf(entity, stored)
  return view === 'whole' ? change : reduce(change, reader.user?.email ?? null)
}

function rowsFor({ db, reader }: Reading, entity: Entity) {
  const { table, owner } = entities[entity]
  const rows = entityTables(db).selectFrom(table)
  return owner ? rows.where(owner, 'in', [reader.actor.id, EVERYONE]) : rows
}

/** The stream's next changes, in the order of their versions. */
export async function readFeed(reading: Reading, after: number, limit: number) {
  const { db, stream } = reading
  let changes = await deletionsAfter(db, stream, after, limit + 1)
  for (const entity of entitiesFor(reading)) {
    const rows = await rowsFor(reading, entity)
      .selectAll()
      .$castTo<StoredRow>()
      .where('version', '>', after)
      // Once the page is full, only rows that come before its end can still enter it.
      .where('version', '<', changes[limit]?.version ?? Number.MAX_SAFE_INTEGER)
      .orderBy('version')
      .limit(limit + 1)
      .execute()
    changes = [...changes, ...rows.map((row) => changeFor(reading, entity, row))]
    changes.sort((a, b) => a.version - b.version)
  }
  const length = countThatFits(changes.slice(0, limit))
  return { changes: changes.slice(0, length), more: changes.length > length }
}

export async function countStream(reading: Reading): Promise<number> {
  let total = 0
  for (const entity of entitiesFor(reading)) {
    const { count } = await rowsFor(reading, entity)
      .where('version', '>', OFF_FEED)
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .executeTakeFirstOrThrow()
    total += count
  }
  return total
}
