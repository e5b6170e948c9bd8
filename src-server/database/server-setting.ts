import type { Kysely } from 'kysely'
import type { z } from 'zod'
import type { AllTables } from './tables'

export type ReadChoice = <Value>(setting: {
  read(db: Kysely<AllTables>): Promise<Value>
}) => Promise<Value>

/** A choice that an operator makes in the console. The schema's defaults hold until then. */
export function defineServerSetting<Value extends object>(name: string, schema: z.ZodType<Value>) {
  return {
    async read(db: Kysely<AllTables>): Promise<Value> {
      const stored = db.selectFrom('serverSettings').select('value').where('name', '=', name)
      return schema.parse(JSON.parse((await stored.executeTakeFirst())?.value ?? '{}'))
    },
    async write(db: Kysely<AllTables>, chosen: Value): Promise<void> {
      const value = JSON.stringify(chosen)
      await db
        .insertInto('serverSettings')
        .values({ name, value })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
        .execute()
    },
  }
}
