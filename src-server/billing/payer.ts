import type { Kysely } from 'kysely'
import { catalogLanguage } from '#shared/i18n/translate'
import type { AllTables } from '../database/tables'

/** Each company, with what it takes to write to its owner. */
export function payers(db: Kysely<AllTables>) {
  return db
    .selectFrom('companies')
    .innerJoin('users as owner', 'owner.id', 'companies.ownerId')
    .select(['companies.id', 'companies.name', 'timeZone', 'owner.id as ownerId', 'owner.locale'])
    .where('kind', '!=', 'platform')
}

export type Payer = Awaited<ReturnType<ReturnType<typeof payers>['executeTakeFirstOrThrow']>>

export function findPayer(db: Kysely<AllTables>, id: string): Promise<Payer | undefined> {
  return payers(db).where('companies.companyId', '=', id).executeTakeFirst()
}

export const languageOf = ({ locale }: Payer) => catalogLanguage(locale ?? 'en')

export function dayFor(payer: Payer, time: number): string {
  const options = { dateStyle: 'long', timeZone: payer.timeZone } as const
  return new Intl.DateTimeFormat(languageOf(payer), options).format(time)
}
