import { z } from 'zod'
import { credentialsSchema } from '#shared/accounts/sign-in'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { newPasswordField, userNameField } from '#shared/profile/profile'
import { HOUR } from '#shared/time/clock'
import { hashPassword } from '../../accounts/passwords'
import { checkCredentials } from '../../accounts/sign-in'
import { findUser } from '../../accounts/users'
import { spendAllowance } from '../../customers/rate-limit'
import type { Store } from '../../database/store'
import type { Api } from '../../http/access'
import { serveAccountPage, type PageVisit } from '../../profile/page'
import { accept, acceptAsNewcomer, decline } from './answer'
import { INVITATION_PATH } from './issue'
import { openInvitation, type OpenInvitation } from './open'
import { declinedPage, invitationForm, joinedPage } from './views'

/** Each try costs a password's hash, and shows whether an address has an account. */
const NEW_ACCOUNTS = { name: 'invitationTries', most: 10, period: HOUR }

const newcomerSchema = z.object({
  name: userNameField,
  email: credentialsSchema.shape.email,
  password: newPasswordField,
  repeated: z.string(),
})

type Values = Record<string, string>

async function hasAccount(store: Store, { query }: PageVisit, { invitation }: OpenInvitation) {
  if (invitation.email === null) return query.has('account')
  return (await findUser(store.acrossCompanies, invitation.email)) !== undefined
}

async function signInAndJoin(store: Store, { token, address }: PageVisit, values: Values) {
  const { email, password } = validate(credentialsSchema, values)
  const user = await checkCredentials(store, { email, address }, password)
  await accept(store, { token }, user)
  return email
}

async function signUpAndJoin(store: Store, token: string, open: OpenInvitation, values: Values) {
  const { name, email, password, repeated } = validate(newcomerSchema, values)
  if (password !== repeated) throw refusal('passwords-differ', { field: 'repeated' })
  const use = { limit: NEW_ACCOUNTS, subject: open.invitation.id, now: store.clock() }
  await spendAllowance(store.company(open.company.id).db, use)
  const passwordHash = await hashPassword(password)
  await acceptAsNewcomer(store, { token }, { name, email, passwordHash })
  return email
}

export function invitationPage(api: Api, store: Store): Promise<void> {
  const opened = ({ token }: PageVisit) => openInvitation(store, { token }, store.clock())
  return serveAccountPage(api, store, {
    path: INVITATION_PATH,
    async show(visit) {
      const open = await opened(visit)
      return invitationForm(visit, open, await hasAccount(store, visit, open))
    },
    async submit(visit, typed) {
      const { token } = visit
      const open = await opened(visit)
      if (typed.answer === 'decline') {
        await decline(store, { token }, SYSTEM)
        return declinedPage(visit, open)
      }
      const values = { ...typed, email: open.invitation.email ?? typed.email ?? '' }
      const email = (await hasAccount(store, visit, open))
        ? await signInAndJoin(store, visit, values)
        : await signUpAndJoin(store, token, open, values)
      return joinedPage(visit, open, { email, server: store.settings.siteUrl })
    },
  })
}
