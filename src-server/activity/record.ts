import type { ActivityEntry } from '#shared/activity/entry'
import type { EventOf, RecordedType } from '#shared/activity/recordings/recording'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { actorOf } from '../accounts/users'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import type { ServerTransaction } from '../database/store'
import { buildEntry } from './build-entry'
import { placeSoon } from './place-entries'
import { isRepeatedLockout } from './repeats'
import { addEntries } from './save-entries'

type Recorded = EventOf<RecordedType>

/** What a company sees of its members' accounts. The rest is between them and the operator. */
const SHARED_WITH_COMPANIES: readonly RecordedType[] = [
  'user.signedIn',
  'user.signedOut',
  'user.signInFailed',
  'user.passwordChanged',
  'user.passwordResetRequested',
  'user.passwordReset',
  'user.deviceRevoked',
]

/** A widget's visits make and update contacts in bulk, and the platform's only mirror its users. */
function isNobodysDeed({ companyId, actor }: CompanyTransaction, { type }: Recorded): boolean {
  if (type !== 'contact.created' && type !== 'contact.updated') return false
  return companyId === PLATFORM.id || actor.type === 'contact' || actor.type === 'system'
}

/** An attempt on an account belongs in its user's log, whoever made it. */
async function accountConcerned({ readUser }: CompanyTransaction, event: Recorded) {
  if (!SHARED_WITH_COMPANIES.includes(event.type)) return undefined
  if (event.type === 'user.signInFailed') return readUser('email', event.email)
  return 'userId' in event ? readUser('id', event.userId) : undefined
}

async function add(transaction: CompanyTransaction, entry: ActivityEntry, areCopies = false) {
  await addEntries(transaction, [entry], { areCopies })
  if (entry.placement === 'pending') await placeSoon(transaction)
}

/** The platform's lock is held already, as the order of locks demands. */
async function copyToCompanies(server: ServerTransaction, user: Actor, entry: ActivityEntry) {
  const memberships = await server.acrossCompanies
    .selectFrom('members')
    .select('companyId')
    .where('id', '=', user.id)
    .where('companyId', '!=', PLATFORM.id)
    .orderBy('companyId')
    .execute()
  for (const { companyId } of memberships) {
    await server.inCompany(companyId, user, (transaction) => add(transaction, entry, true))
  }
}

export const recordEvent: Subscriber = async (transaction, event) => {
  if (event.type === 'notice.sent' || isNobodysDeed(transaction, event)) return
  if (await isRepeatedLockout(transaction, event)) return
  const account = await accountConcerned(transaction, event)
  const user = account && actorOf(account)
  const isFromStranger = transaction.actor.type === 'system' && transaction.origin !== null
  const actor = isFromStranger && user ? user : transaction.actor
  const entry = await buildEntry(transaction, event, actor)
  await add(transaction, entry)
  if (user) transaction.beforeCommit((server) => copyToCompanies(server, user, entry))
}
