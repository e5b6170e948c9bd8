import { sql } from 'kysely'
import { z } from 'zod'
import { MINUTE } from '#shared/time/clock'
import type { CompanyStore, Store } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { removeMailFile } from '../mail/files'

const ROWS_PER_STATEMENT = 2000
const MAILS_PER_RUN = 500

/** Asks the database, so that a table which is added later is covered by itself. */
async function companyTables({ acrossCompanies }: Store): Promise<string[]> {
  const tables = await acrossCompanies.introspection.getTables()
  return tables
    .filter(({ isView, columns }) => !isView && columns.some(({ name }) => name === 'company_id'))
    .map(({ name }) => name)
}

/** A mail's row is all that leads to its file, so the file goes first. */
async function purgeSomeMail({ db, settings }: CompanyStore): Promise<boolean> {
  const mails = await db.selectFrom('mails').select('id').limit(MAILS_PER_RUN).execute()
  const ids = mails.map(({ id }) => id)
  for (const id of ids) await removeMailFile(settings, id)
  if (ids.length > 0) await db.deleteFrom('mails').where('id', 'in', ids).execute()
  return ids.length === MAILS_PER_RUN
}

async function purgeSomeRows(store: Store, companyId: string): Promise<boolean> {
  const rowId = sql.raw(store.engine.rowId)
  for (const name of await companyTables(store)) {
    const table = sql.table(name)
    const { numAffectedRows } = await sql`
      delete from ${table} where ${rowId} in (
        select ${rowId} from ${table} where company_id = ${companyId} limit ${ROWS_PER_STATEMENT}
      )`.execute(store.acrossCompanies)
    if (Number(numAffectedRows) === ROWS_PER_STATEMENT) return true
  }
  return false
}

/** Each run ends with its first full batch, so that other companies' writes get their turn. */
export const purgeCompanyJob = defineServerJob('companies.purge', z.uuid(), async (store, id) => {
  const company = store.company(id)
  const hasMore = (await purgeSomeMail(company)) || (await purgeSomeRows(store, id))
  if (hasMore) return { againAt: store.clock() }
  return (await company.purge()) ? undefined : { againAt: store.clock() + MINUTE }
})
