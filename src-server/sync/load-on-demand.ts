import type { Upload } from '#shared/attachments/attachment'
import type { Criteria } from '#shared/notifications/audience'
import type { RowSource } from '#shared/sync/rows'
import { findUpload } from '../attachments/stored-file'
import type { CompanyDatabase } from '../database/company-scope'
import { countMatching } from '../notifications/broadcasts/audience-condition'
import { findRows } from './row-codec'

/** What a rule can ask the database. */
export interface Sources {
  readonly rows: RowSource
  readonly countAudience: (criteria: Criteria) => number
  readonly findUpload: (id: string) => Upload | null
}

class NotLoaded extends Error {
  constructor(readonly load: () => Promise<unknown>) {
    super('A rule asked for something that is not loaded yet')
  }
}

function onDemand<Args extends unknown[], Value>(load: (...args: Args) => Promise<Value>) {
  const loaded = new Map<string, Value>()
  return (...args: Args): Value => {
    const key = JSON.stringify(args)
    const value = loaded.get(key)
    if (value === undefined) throw new NotLoaded(async () => loaded.set(key, await load(...args)))
    return value
  }
}

/**
 * Rules are synchronous, and the database is not. A rule is pure, though, so when it asks for
 * something that is not here yet it is stopped, that is loaded, and it runs again from the start.
 */
export async function withSourcesOnDemand<Result>(
  db: CompanyDatabase,
  attempt: (sources: Sources) => Result,
): Promise<Result> {
  const sources: Sources = {
    rows: onDemand((entity, field, value) => findRows(db, entity, field, [value])),
    countAudience: onDemand((criteria) => countMatching(db, criteria)),
    findUpload: onDemand((id) => findUpload(db, id)),
  }
  for (;;) {
    try {
      return attempt(sources)
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      await error.load()
    }
  }
}

export function isNotLoaded(error: unknown): boolean {
  return error instanceof NotLoaded
}
