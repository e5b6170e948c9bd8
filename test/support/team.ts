import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { PLATFORM } from '#shared/companies/platform'
import { readRoster } from '../../src-server/team/roster'
import { addMember, OWNER, PASSWORD } from './server'
import { mailFiles } from './smtp'
import { runDueJobs } from './sync-caller'

/** Someone signed in, who calls the routes of one company. */
export async function person(server, email = OWNER, companyId = server.company.id) {
  const { token, user } = (await server.signIn(email)).body
  const headers = { [COMPANY_HEADER]: companyId }
  const send = (method, path, body) =>
    server.request(method, `/api/v2/${path}`, { token, headers, body })
  return {
    id: user.id,
    email,
    send,
    /** The code of the refusal, or "ok". */
    tries: async (...request) => (await send(...request)).body.code ?? 'ok',
    invite: async (body = {}) => (await send('POST', 'invitations', body)).body,
    received: async () => (await send('GET', 'received-invitations')).body.data,
  }
}

export const atOperatorsDesk = (server, email) => person(server, email, PLATFORM.id)

export async function memberWith(server, name, grants) {
  return person(server, (await addMember(server.store, server.company, name, grants)).email)
}

export async function rosterOf({ company }) {
  const roster = await readRoster(company.db)
  return {
    ...roster,
    role: (name) => roster.roles.find((role) => role.name === name),
    member: (email) => roster.members.find((member) => member.email === email),
  }
}

export const tokenOf = ({ url }) => new URL(url).searchParams.get('token')

/** Opens a web page, or with values sends its form. */
export async function visit(url, values = undefined) {
  const response = await fetch(url, values && { method: 'POST', body: new URLSearchParams(values) })
  return { status: response.status, text: await response.text() }
}

export const newcomer = (name, more = {}) => ({
  name,
  password: PASSWORD,
  repeated: PASSWORD,
  ...more,
})

export async function mailsTo(server, email) {
  await runDueJobs(server)
  return (await mailFiles(server)).filter(({ to }) => to.value[0].address === email)
}

export async function subjectsFor(server, email) {
  return (await mailsTo(server, email)).map(({ subject }) => subject).sort()
}
