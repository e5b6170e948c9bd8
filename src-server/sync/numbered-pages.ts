import { entities, type Row } from '#shared/sync/entities'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow, entityTables, type StoredRow } from './row-codec'

/** Every row, lowest number first, with only one page in memory at a time. */
export async function* numberedPages<E extends 'contact' | 'ticket'>(
  db: CompanyDatabase,
  entity: E,
  size: number,
): AsyncGenerator<Row<E>[]> {
  for (let after = 0; ;) {
    const rows = await entityTables(db)
      .selectFrom(entities[entity].table)
      .selectAll()
      .$castTo<StoredRow>()
      .where('number', '>', after)
      .orderBy('number')
      .limit(size)
      .execute()
    if (rows.length === 0) return
    yield rows.map((row) => decodeRow(entity, row))
    after = Number(rows.at(-1)?.number)
  }
}
