import type { z } from 'zod'
import type { Database } from './database'

export const VALUES_TABLE = 'create table named_values (name text primary key, json text not null);'

/** One named JSON value in a file's `named_values` table. Null is its absence. */
export function storedValue<Value>(db: Database, name: string, schema: z.ZodType<Value>) {
  const select = db
    .prepare<[string], string>('select json from named_values where name = ?')
    .pluck()
  const replace = db.prepare('replace into named_values (name, json) values (?, ?)')
  return {
    get(): Value | null {
      return schema.nullable().parse(JSON.parse(select.get(name) ?? 'null'))
    },
    set(value: Value | null): void {
      replace.run(name, JSON.stringify(value))
    },
  }
}
