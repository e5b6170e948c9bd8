import { randomUUID } from 'node:crypto'
import { fileTypeOf } from '#shared/attachments/file-type'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { SYSTEM } from '#shared/events/domain-event'
import { addPublicKey } from '../../../src-server/customers/company-keys'
import { findRow } from '../../../src-server/sync/row-codec'
import { newKeyPair } from '../../support/customers'
import { runDueJobs } from '../../support/sync-caller'

// Each of these makes a row in the tenant's company, and gives its id.

async function created(tenant, kind, args) {
  const id = randomUUID()
  await tenant.mutate(`${kind}.create`, { [`${kind}Id`]: id, ...args })
  return id
}

export const contact = (tenant) =>
  created(tenant, 'contact', { name: tenant.text(), email: tenant.address() })

export async function ticket(tenant, messageId = randomUUID()) {
  const { id: newId, email } = tenant.customer
  const texts = { title: tenant.text(), body: tenant.text() }
  return created(tenant, 'ticket', { ...texts, messageId, contact: { newId, email } })
}

export async function message(tenant) {
  const id = randomUUID()
  await ticket(tenant, id)
  return id
}

export async function publicRequest(tenant) {
  const ticketId = await ticket(tenant)
  await tenant.mutate('ticket.classify', { ticketId, classification: 'feature_request' })
  await tenant.mutate('ticket.setVisibility', { ticketId, visibility: 'public' })
  return ticketId
}

export const numberOf = async (tenant, ticketId) =>
  (await tenant.rest('GET', `tickets/${ticketId}`)).number

export const tag = (tenant, kind) =>
  created(tenant, 'tag', { kind, name: tenant.text(), color: 'red' })

export const draft = (tenant) =>
  created(tenant, 'broadcast', {
    delivery: 'snapshot',
    wordings: [{ locale: 'en', title: tenant.text(), preview: '', body: '' }],
  })

export async function sentBroadcast(tenant) {
  const broadcastId = await draft(tenant)
  await tenant.mutate('broadcast.send', { broadcastId })
  await runDueJobs(tenant.server)
  return broadcastId
}

export async function announcement(tenant) {
  const id = await sentBroadcast(tenant)
  return (await findRow(tenant.company.db, 'broadcast', id)).number
}

/** In the owner's bell. */
export async function inboxItem(tenant) {
  const { user } = await tenant.rest('GET', 'sessions/current')
  const assignment = { ticketId: await ticket(tenant), assigneeId: user.id }
  await tenant.as(tenant.key).mutate('ticket.assign', assignment)
  return (await tenant.company.db.selectFrom('inboxItems').select('id').executeTakeFirst()).id
}

export const member = async (tenant) => (await tenant.member()).id

export const invitation = (tenant, email = tenant.address()) =>
  tenant.rest('POST', 'invitations', { email })

export const publicKey = (tenant) => addPublicKey(tenant.company, SYSTEM, newKeyPair().publicKey)

export async function device(tenant) {
  const { devices } = await tenant
    .as(await tenant.enter(tenant.owner.email))
    .rest('GET', 'profile/devices')
  return devices.find(({ current }) => current).id
}

export const chunkOf = ({ name }) => ({ position: 0, data: Buffer.from(name).toString('base64') })

/** A file of the caller's that no message has yet. It holds the company's name. */
export async function upload(tenant, { isWhole = true } = {}) {
  const { server, caller, contact, slug, companyId, name } = tenant
  const path = caller === contact ? `/c/${slug}/api/v2/me/attachments` : '/api/v2/attachments'
  const options = { token: caller.token, headers: { [COMPANY_HEADER]: companyId } }
  const file = { id: randomUUID(), name: tenant.text(), size: name.length }
  await server.request('POST', path, { ...options, body: file })
  if (isWhole) {
    await server.request('POST', `${path}/${file.id}/chunks`, { ...options, body: chunkOf(tenant) })
  }
  return { ...file, type: fileTypeOf(Buffer.from(name)) }
}

export async function sentFile(tenant) {
  const file = await upload({ ...tenant, caller: tenant.owner })
  const reply = { ticketId: await ticket(tenant), messageId: randomUUID(), attachments: [file] }
  await tenant.mutate('ticket.reply', { ...reply, body: tenant.text() })
  return file.id
}

export const CSV = Buffer.from('name,email\nAna,ana@example.com\n')

/** `stage` is how far it has come: 0 is announced, 1 uploaded, 2 previewed, 3 done. */
export async function importOf(tenant, stage) {
  const file = { kind: 'contacts', name: `${tenant.text()}.csv`, size: CSV.length }
  const { id } = await tenant.rest('POST', 'imports', file)
  if (stage > 0)
    await tenant.rest('PUT', `imports/${id}/chunks/0`, { data: CSV.toString('base64') })
  if (stage > 1) await tenant.rest('POST', `imports/${id}/preview`, {})
  if (stage > 2) await tenant.rest('POST', `imports/${id}/start`, {})
  await runDueJobs(tenant.server)
  return id
}

export async function failedJob({ company }) {
  const job = { id: randomUUID(), name: 'sync.prune', payload: 'null', runAt: null }
  await company.db
    .insertInto('jobs')
    .values({ ...job, attempts: 9, lastError: 'It broke' })
    .execute()
  return job.id
}
