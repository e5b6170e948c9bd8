import type { CompanyDatabase } from '../database/company-scope'
import { prepared, type Slots } from '../database/prepared'

export const VERSION = 'version'

/** The version of the newest deletion that a stream has forgotten. */
export const prunedCounter = (stream: string) => `pruned:${stream}`
export const numberCounter = (entity: string) => `number:${entity}`

const counterNamed = prepared((db, slot: Slots<{ name: string }>) =>
  db.selectFrom('counters').select('value').where('name', '=', slot('name')),
)

export async function readCounter(db: CompanyDatabase, name: string): Promise<number> {
  const [row] = await counterNamed(db, { name })
  return row?.value ?? 0
}

/** Raises a counter, never lowers it, and holds its row's lock until the transaction ends. */
export async function raiseCounter(db: CompanyDatabase, name: string, to: number): Promise<number> {
  const { value } = await db
    .insertInto('counters')
    .values({ name, value: to })
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((eb) => ({
        value: eb
          .case()
          .when('excluded.value', '>', eb.ref('counters.value'))
          .then(eb.ref('excluded.value'))
          .else(eb.ref('counters.value'))
          .end(),
      })),
    )
    .returning('value')
    .executeTakeFirstOrThrow()
  return value
}
