import { randomUUID } from 'node:crypto'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import type { User } from '../../accounts/users'
import type { CompanyTransaction, Subscriber } from '../../database/company-transaction'
import type { ServerTransaction } from '../../database/store'
import { queueMail } from '../../mail/queue'

export async function hasProvedAddress(
  { acrossCompanies }: Pick<ServerTransaction, 'acrossCompanies'>,
  userId: string,
): Promise<boolean> {
  const doubt = await acrossCompanies
    .selectFrom('unprovedAddresses')
    .select('userId')
    .where('companyId', '=', PLATFORM.id)
    .where('userId', '=', userId)
    .executeTakeFirst()
  return !doubt
}

/**
 * Whoever copied the link can have made this account under someone else's address. So the address
 * is told, and until it is proved the account gets no invitation on the strength of it.
 */
export function doubtAddress(server: ServerTransaction, user: User, company: string) {
  const { id: userId, email, locale } = user
  return server.inCompany(PLATFORM.id, SYSTEM, async (platform) => {
    await platform.db.insertInto('unprovedAddresses').values({ userId }).execute()
    const addressee = { contactId: userId, email, name: null, locale }
    await queueMail(platform, randomUUID(), addressee, (language) => {
      const t = createTranslator(language)
      const text = t('invitations.warning.text')
      return {
        subject: t('invitations.warning.subject'),
        lead: t('invitations.warning.lead', { company, server: platform.settings.siteUrl }),
        body: { text, markdown: text },
      }
    })
  })
}

export async function proveAddress(platform: CompanyTransaction, userId: string): Promise<void> {
  await platform.db.deleteFrom('unprovedAddresses').where('userId', '=', userId).execute()
}

/** Only the address's reader or an operator can reset a password, and it signs everyone out. */
export const proveByReset: Subscriber = async (platform, event) => {
  if (event.type === 'user.passwordReset') await proveAddress(platform, event.userId)
}
