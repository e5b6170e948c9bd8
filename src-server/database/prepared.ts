import {
  SelectQueryNode,
  sql,
  type Compilable,
  type CompiledQuery,
  type Expression,
  type Kysely,
} from 'kysely'
import { bindingOf, bindToCompany, type CompanyDatabase } from './company-scope'
import type { AllTables } from './tables'

type Values = Readonly<Record<string, string | number>>

/** Marks the place of an argument in a query that is built before the arguments are known. */
export type Slots<Args extends Values> = <Name extends keyof Args & string>(
  name: Name,
) => Expression<Args[Name]>

/** No real value starts with NUL, which PostgreSQL could not store. */
const SLOT = '\0slot:'
const COMPANY = 'company of the handle'

const slot = <Value>(name: string) => sql<Value>`${SLOT + name}`

function fill<Row>(query: CompiledQuery<Row>, values: Values): CompiledQuery<Row> {
  const parameters = query.parameters.map((given) =>
    typeof given === 'string' && given.startsWith(SLOT) ? values[given.slice(SLOT.length)] : given,
  )
  return { ...query, parameters }
}

type Shortcut = <Row>(select: CompiledQuery<Row>) => Row[]

const shortcuts = new WeakMap<object, Shortcut>()

/** Gives the database a way to run prepared selects that need not wait for its connection. */
export function offerShortcut(db: Kysely<AllTables>, shortcut: Shortcut): void {
  shortcuts.set(db.getExecutor().adapter, shortcut)
}

/** Building and compiling a short query costs ten times what running it does. This does it once. */
export function preparedAcrossCompanies<Args extends Values, Row>(
  build: (db: Kysely<AllTables>, slots: Slots<Args>) => Compilable<Row>,
) {
  // One process can have a database of each kind, whose SQL differs.
  const compiled = new WeakMap<object, CompiledQuery<Row>>()
  return async (db: Kysely<AllTables>, args: Args): Promise<Row[]> => {
    const { adapter } = db.getExecutor()
    const query = compiled.get(adapter) ?? build(db, slot).compile()
    compiled.set(adapter, query)
    const filled = fill(query, args)
    const shortcut = !db.isTransaction && SelectQueryNode.is(query.query) && shortcuts.get(adapter)
    return shortcut ? shortcut(filled) : (await db.executeQuery(filled)).rows
  }
}

/** The same for a company's handle. The company is one more argument, so all share the query. */
export function prepared<Args extends Values, Row>(
  build: (db: CompanyDatabase, slots: Slots<Args>) => Compilable<Row>,
) {
  const run = preparedAcrossCompanies<Args, Row>((db, slots) =>
    build(bindToCompany(db, SLOT + COMPANY), slots),
  )
  return (db: CompanyDatabase, args: Args): Promise<Row[]> => {
    const { unbound, companyId } = bindingOf(db)
    return run(unbound, { ...args, [COMPANY]: companyId })
  }
}
