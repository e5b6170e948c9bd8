import type { Entity } from '#shared/sync/entities'
import type { RowSource } from '#shared/sync/rows'
import type { CompanyDatabase } from '../database/company-scope'
import { findRows } from './row-codec'

class NotLoaded extends Error {
  constructor(
    readonly entity: Entity,
    readonly field: string,
    readonly value: string,
  ) {
    super('A rule asked for rows that are not loaded yet')
  }
}

/**
 * Rules are synchronous, and the database is not. A rule is pure, though, so when it asks for rows
 * that are not here yet it is stopped, they are loaded, and it runs again from the start.
 */
export async function withRowsOnDemand<Result>(
  db: CompanyDatabase,
  attempt: (source: RowSource) => Result,
): Promise<Result> {
  const loaded = new Map<string, readonly unknown[]>()
  const source: RowSource = (entity, field, value) => {
    const rows = loaded.get(`${entity}/${field}/${value}`)
    if (!rows) throw new NotLoaded(entity, field, value)
    return rows
  }
  for (;;) {
    try {
      return attempt(source)
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      const { entity, field, value } = error
      loaded.set(`${entity}/${field}/${value}`, await findRows(db, entity, field, [value]))
    }
  }
}

export function isNotLoaded(error: unknown): boolean {
  return error instanceof NotLoaded
}
