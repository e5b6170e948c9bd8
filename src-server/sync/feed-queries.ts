import type { Expression } from 'kysely'
import { memoized } from '#shared/functions/memoized'
import { entities, type Entity } from '#shared/sync/entities'
import { EVERYONE } from '#shared/sync/owner'
import type { CompanyDatabase } from '../database/company-scope'
import { prepared, type Slots } from '../database/prepared'
import { entityTables, type StoredRow } from './row-codec'

/** The first `limit` changes after a version, of those that this reader gets. */
export type Span = Readonly<Record<'readerId', string> & Record<'after' | 'limit', number>>

export const deletionsIn = prepared((db, slot: Slots<Span & { stream: string }>) =>
  db
    .selectFrom('tombstones')
    .select(['entity', 'id', 'version'])
    .where('stream', '=', slot('stream'))
    .where('version', '>', slot('after'))
    .orderBy('version')
    .limit(slot('limit')),
)

export function rowsFor(
  db: CompanyDatabase,
  entity: Entity,
  readerId: string | Expression<string>,
) {
  const { table, owner } = entities[entity]
  const rows = entityTables(db).selectFrom(table)
  return owner ? rows.where(owner, 'in', [readerId, EVERYONE]) : rows
}

export const queriesOf = memoized((entity: Entity) => {
  const inSpan = (db: CompanyDatabase, slot: Slots<Span>) =>
    rowsFor(db, entity, slot('readerId'))
      .where('version', '>', slot('after'))
      .orderBy('version')
      .limit(slot('limit'))
  return {
    versions: prepared((db, slot: Slots<Span>) => inSpan(db, slot).select('version')),
    rows: prepared((db, slot: Slots<Span>) => inSpan(db, slot).selectAll().$castTo<StoredRow>()),
  }
})
