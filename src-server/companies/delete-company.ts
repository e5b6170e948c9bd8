import { PLATFORM } from '#shared/companies/platform'
import { refusal } from '#shared/problems/problem'
import { HOUR } from '#shared/time/clock'
import type { Administration } from '../team/administer'
import { refusePlatform } from '../team/roster'
import { findCompany } from './find-company'
import { purgeCompanyJob } from './purge'

/** Removes every way in at once. The bulk of the rows is left to a job. */
export async function deleteCompany(admin: Administration, typedName: string): Promise<void> {
  refusePlatform(admin)
  const { server, transaction, company, members } = admin
  const { id, name, slug, kind } = company
  if (typedName !== name) throw refusal('confirmation-differs', { field: 'name' })
  // A demo is the default only until there is a real company.
  const wasDefault = kind === 'regular' && (await findCompany(server))?.id === id

  await transaction.feed.remove('company', id)
  for (const table of ['members', 'apiKeys', 'invitations', 'jobs'] as const) {
    await transaction.db.deleteFrom(table).execute()
  }
  await server.inCompany(PLATFORM.id, transaction.actor, async (platform) => {
    const { db, now, emit } = platform
    const trace = { id, slug, wasDefault: Number(wasDefault), deletedAt: now }
    await db.insertInto('deletedCompanies').values(trace).execute()
    await purgeCompanyJob.enqueue(platform, id)
    // Once more, for whatever a request or a job that was under way has written since.
    await purgeCompanyJob.enqueue(platform, id, now + HOUR)
    const memberIds = members.map((member) => member.id)
    emit({ type: 'company.deleted', companyId: id, name, memberIds })
  })
}
