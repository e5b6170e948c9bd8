import { refusal } from '#shared/problems/problem'
import type { Quota } from '#shared/translation/endpoints'
import type { CompanyStore } from '../database/store'

const monthOf = (time: number) => new Date(time).toISOString().slice(0, 'YYYY-MM'.length)

export async function readAllowance({ db, clock, settings }: CompanyStore): Promise<Quota> {
  const row = await db
    .selectFrom('translationUsage')
    .select('characters')
    .where('month', '=', monthOf(clock()))
    .executeTakeFirst()
  return { used: row?.characters ?? 0, limit: settings.translation.monthlyLimit }
}

/** One statement counts and reads, so requests that come together cannot pass the limit. */
async function count({ db }: CompanyStore, month: string, characters: number): Promise<number> {
  const row = await db
    .insertInto('translationUsage')
    .values({ month, characters })
    .onConflict((conflict) =>
      conflict
        .column('month')
        .doUpdateSet((eb) => ({ characters: eb('translationUsage.characters', '+', characters) })),
    )
    .returning('characters')
    .executeTakeFirstOrThrow()
  return row.characters
}

/** Counts the characters before `work` begins, and gives them back if it fails. */
export async function withinAllowance<Result>(
  company: CompanyStore,
  characters: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const month = monthOf(company.clock())
  const limit = company.settings.translation.monthlyLimit
  const used = await count(company, month, characters)
  try {
    if (limit !== null && used > limit) {
      throw refusal('translation-limit-reached', { params: { limit } })
    }
    return await work()
  } catch (error) {
    await count(company, month, -characters)
    throw error
  }
}
