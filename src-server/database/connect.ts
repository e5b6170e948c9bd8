import { Kysely, type CompiledQuery } from 'kysely'
import type { Engine } from './engine'
import { FlatCamelCasePlugin } from './flat-camel-case'
import { offerShortcut } from './prepared'
import type { AllTables } from './tables'

export type QueryListener = (sql: string, duration: number) => void

/** The handle from which all others derive. */
export function connect({ dialect, readAtOnce }: Engine, onQuery: QueryListener) {
  const names = new FlatCamelCasePlugin()
  const db = new Kysely<AllTables>({
    dialect,
    plugins: [names],
    log: ({ query, queryDurationMillis }) => onQuery(query.sql, queryDurationMillis),
  })
  if (readAtOnce) {
    offerShortcut(db, <Row>(select: CompiledQuery<Row>) => {
      const start = performance.now()
      const rows = readAtOnce(select).map((row) => names.mapRow(row))
      onQuery(select.sql, performance.now() - start)
      // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- as Kysely does
      return rows as Row[]
    })
  }
  return db
}
