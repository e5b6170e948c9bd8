import type { accountCommands, accountQueries, ServerChoice } from '#shared/accounts/bridge'
import type { Credentials } from '#shared/accounts/sign-in'
import type { CompanyName, Standing } from '#shared/accounts/standing'
import { personaWith } from '#shared/demo/personas'
import { refusal } from '#shared/problems/problem'
import type { CommandHandlers, Context, QueryHandlers } from '../handlers'
import { firstCompany, isMemberOf } from './next-company'
import { requestToken, tryToRevoke } from './server-sessions'

async function signIn(
  { session }: Context,
  server: ServerChoice,
  { email, password }: Credentials,
  choose: (standing: Standing) => CompanyName = firstCompany,
): Promise<void> {
  if (session.account()) throw refusal('already-signed-in')
  const url = await session.urlOf(server)
  const { token, ...answer } = await requestToken(url, { email, password })
  await session.begin({ ...answer, server, company: choose(answer) }, token)
}

async function renew({ session, host }: Context, { password }: { password: string }) {
  const account = session.account()
  if (!account) throw refusal('signed-out')
  // Nobody knows the demo's password.
  const credentials =
    account.server.kind === 'demo'
      ? await host.embedded.openDemo(personaWith(account.user.email))
      : { email: account.user.email, password }
  const answer = await requestToken(await session.urlOf(account.server), credentials)
  // The outbox must never be sent to another server, or in another person's name.
  if (answer.serverId !== account.serverId || answer.user.id !== account.user.id) {
    throw refusal('different-server')
  }
  await session.renew(account, answer.token)
}

async function signOut({ session, profile, host, touch }: Context): Promise<void> {
  const account = session.account()
  if (!account) return
  const token = await session.token()
  session.end()
  const { theme, notifications } = profile.preferences.get() ?? {}
  profile.preferences.set({ theme, notifications })
  touch('preferences')
  if (account.server.kind === 'demo') return host.embedded.removeDemo()
  profile.previousAccount.set(account)
  if (token !== null) await tryToRevoke(await session.urlOf(account.server), token)
}

export const accountQueryHandlers: QueryHandlers<typeof accountQueries> = {
  'account.state': {
    reads: [],
    run: ({ session, profile, host }) => ({
      account: session.account(),
      previous: profile.previousAccount.get(),
      hasLocalCompany: host.embedded.hasLocalCompany(),
      tokenProtection: host.keychain.protection,
    }),
  },
}

export const accountCommandHandlers: CommandHandlers<typeof accountCommands> = {
  'account.openDemo': async (context) =>
    signIn(context, { kind: 'demo' }, await context.host.embedded.openDemo('owner')),

  async 'account.tryPersona'({ session, host }, { persona }) {
    const server = session.account()?.server
    if (server?.kind !== 'demo') throw refusal('already-signed-in')
    const credentials = await host.embedded.openDemo(persona)
    const { token, ...answer } = await requestToken(await session.urlOf(server), credentials)
    await session.replace({ ...answer, server, company: firstCompany(answer) }, token)
  },

  async 'account.startCompany'(context, input) {
    await context.host.embedded.createCompany(input)
    await signIn(context, { kind: 'local' }, input, (standing) =>
      firstCompany({
        ...standing,
        companies: standing.companies.filter(({ name }) => name === input.companyName).slice(-1),
      }),
    )
  },

  'account.signInLocally': (context, credentials) =>
    signIn(context, { kind: 'local' }, credentials),
  'account.connect': (context, input) => signIn(context, { kind: 'remote', url: input.url }, input),
  'account.renew': renew,
  'account.signOut': signOut,
  'account.refresh': ({ session }) => session.platform().sync(),

  'account.switchCompany'({ session }, company) {
    const account = session.account()
    if (!account) throw refusal('signed-out')
    if (!account.user.isOperator && !isMemberOf(account, company.id)) throw refusal('no-membership')
    session.switchTo(company)
  },
}
