import { randomUUID } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { streams } from '#shared/sync/streams'
import { hostKeys } from '../../support/customers'
import { PASSWORD } from '../../support/server'
import * as rows from './rows'

const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
const PAYMENT = { plan: 'Standard', period: 'year', amount: 100, currency: 'EUR', method: 'card' }

export const HINTS = 'test/integration/permissions/hints.ts'

const numbered = (make) => async (tenant) => rows.numberOf(tenant, await make(tenant))

/**
 * For a kind of row, a function that makes one and gives its id. A kind needs none if a mutation
 * `creates` it or a `POST` to its collection does.
 */
export const makers = {
  ticket: rows.ticket,
  duplicate: rows.ticket,
  message: rows.message,
  category: (tenant) => rows.tag(tenant, 'category'),
  contact: rows.contact,
  broadcast: rows.draft,
  notification: rows.sentBroadcast,
  announcement: rows.announcement,
  item: rows.inboxItem,
  member: rows.member,
  assignee: rows.member,
  user: rows.member,
  company: ({ companyId }) => companyId,
  invitation: async (tenant) => (await rows.invitation(tenant)).id,
  'public key': rows.publicKey,
  device: rows.device,
  actor: async (tenant) => (await tenant.rest('GET', 'sessions/current')).user.id,
  subject: rows.ticket,
  attachment: async (tenant) => (await rows.upload(tenant)).id,
}

/** For a field whose schema does not say enough, a value. It is used wherever it is valid. */
export const values = {
  ...PAYMENT,
  title: ({ text }) => text(),
  body: ({ text }) => text(),
  name: ({ text }) => text(),
  email: ({ address }) => address(),
  external_id: 'customer',
  externalId: () => randomUUID(),
  request_id: () => randomUUID(),
  undoneId: () => randomUUID(),
  identifier: () => randomUUID(),
  segment: 'plan',
  value: 'pro',
  values: ['pro'],
  status: 'wait-customer',
  priority: 'high',
  classification: 'bug',
  visibility: 'public',
  kind: 'label',
  locale: 'en',
  upToNumber: 1000,
  position: 0,
  from: '2026-03-01T00:00:00Z',
  to: '2026-04-01T00:00:00Z',
  open: false,
  permission: 'tickets.view',
  permissions: ['tickets.view'],
  pem: hostKeys.publicKey,
  data_url: `data:image/png;base64,${PNG}`,
}

const fresh = (field) => () => ({ [field]: randomUUID() })
const phrase = { with: () => ({ language: 'en', key: 'mail.action' }) }
const category = { ids: { tagId: makers.category } }
const vote = { ids: { ticketId: rows.publicRequest } }
const sent = { ids: { broadcastId: rows.sentBroadcast } }
const sentByRoute = { ids: { id: rows.sentBroadcast } }
const files = { attachments: async (tenant) => [await rows.upload(tenant)] }
const download = { ids: { id: rows.sentFile } }
const uploader = { needs: ['tickets.create', 'tickets.reply'] }
const chunk = {
  ids: { id: async (tenant) => (await rows.upload(tenant, { isWhole: false })).id },
  with: rows.chunkOf,
}
const byNumber = { ids: { id: numbered(rows.publicRequest) } }
const imports = (stage, more = {}) => ({
  needs: 'contacts.import',
  ids: { id: (tenant) => rows.importOf(tenant, stage) },
  with: () => more,
})
const byColleague = { by: (tenant) => tenant.colleague(), last: true }
const byInvited = {
  by: (tenant) => tenant.stranger(),
  ids: { id: async (tenant) => (await rows.invitation(tenant, tenant.caller.email)).id },
}

async function withPlans(tenant) {
  await tenant.rest('PUT', 'segments/plan', { values: ['pro'] })
  return {}
}

function withLogFile({ server }) {
  const [folder, name] = [join(server.store.settings.folder, 'logs'), 'server-2026-03-02.log']
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), '')
  return { name }
}

async function withPendingPayment({ companyId }, operator) {
  const report = { ...PAYMENT, company_id: companyId, status: 'pending' }
  return {
    id: (await operator.rest('PUT', `payments/${randomUUID()}`, report)).id,
    status: 'failed',
  }
}

async function withGatewayKey(_tenant, operator) {
  await operator.rest('POST', 'gateway-keys', { name: 'Gateway' })
  return { id: (await operator.rest('GET', 'gateway-keys')).data[0].id }
}

/**
 * For a call that the lists above do not serve:
 *
 * - `ids`: its own makers of rows.
 * - `with`: fields of its input. One that replaces an id names a row that the call is to create.
 * - `needs`: what a route that admits the whole company asks for itself: a permission, a list of
 *   which any will do, or null if it only filters its answer.
 * - `by`: who is entitled, if not the owner, the operator or the contact.
 * - `last`: it ends something that other calls need. These run in the order given here.
 */
export const special = {
  'ticket.create': {
    ids: {
      ...files,
      contact: async (tenant) => ({ newId: await rows.contact(tenant), email: 'a@example.com' }),
    },
    with: () => ({ contact: { newId: randomUUID(), email: 'b@example.com' } }),
  },
  'ticket.addNote': { ids: files },
  'ticket.reply': { ids: files, with: () => ({ lastSeenMessageId: undefined }) },
  'ticket.resolve': { with: () => ({ lastSeenMessageId: undefined }) },
  'ticket.addCategory': category,
  'ticket.removeCategory': category,
  'contact.identify': { with: fresh('contactId') },
  'contact.addSegmentValue': { with: withPlans },
  'segment.define': { with: fresh('segmentId') },
  'ticket.plan': { with: () => ({ progress: 'in_progress' }) },
  'vote.add': vote,
  'vote.remove': vote,
  'broadcast.setOptions': { with: () => ({ type: 'warning' }) },
  'broadcast.correct': sent,
  'broadcast.resend': sent,
  'broadcast.withdraw': sent,
  'broadcast.delete': sent,
  'wording.write': phrase,
  'wording.remove': phrase,
  'company.configureWidget': { with: () => ({ changelogIsPublic: true }) },

  'POST sync/push': { needs: null, with: ({ server }) => ({ epoch: server.epoch, mutations: [] }) },
  'POST sync/pull': {
    needs: null,
    with: () => ({ cursors: Object.fromEntries(streams.map((name) => [name, null])), limit: 5000 }),
  },
  'GET sync/head-start': { needs: null },
  'GET sync/events': { needs: null },
  'POST tickets': { with: () => ({ contact: { email: 'ana@example.com' } }) },
  'POST broadcasts': { with: () => ({ title: { en: 'A title' } }) },
  'POST broadcasts/:id/withdraw': sentByRoute,
  'POST broadcasts/:id/resend': sentByRoute,
  'POST notices': {
    ids: { contact: async (tenant) => ({ id: await rows.contact(tenant) }) },
    with: () => ({ key: 'trial_ending', params: { days: 3 } }),
  },
  'GET /api/v1/tickets': { with: () => ({ type: 'feature', sort: 'top', mine: false }) },
  'GET /api/v1/tickets/:id': byNumber,
  'POST /api/v1/tickets': { with: () => ({ ticket: { title: 'A title', description: 'A text' } }) },
  'POST /api/v1/tickets/:id/vote': byNumber,
  'DELETE /api/v1/tickets/:id/vote': byNumber,
  'POST attachments': uploader,
  'POST attachments/:id/chunks': { ...uploader, ...chunk },
  'POST me/attachments/:id/chunks': chunk,
  'GET attachments/:id': download,
  'GET attachments/:id/chunks/:position': download,
  'GET me/attachments/:id': download,
  'GET me/attachments/:id/chunks/:position': download,
  'POST received-invitations/:id/acceptance': byInvited,
  'DELETE received-invitations/:id': byInvited,
  'POST memberships': {
    by: (tenant) => tenant.stranger(),
    // The link is the credential, so there is no wrong person to hold it.
    with: async (tenant) => ({
      token: new URL((await rows.invitation(tenant, null)).url).searchParams.get('token'),
    }),
  },
  'POST translation/texts': { with: () => ({ texts: [{ text: 'Hello' }], target: 'de' }) },
  'GET imports': { needs: null },
  'POST imports': { needs: 'contacts.import', with: () => ({ kind: 'contacts', size: 10 }) },
  'PUT imports/:id/chunks/:position': imports(0, {
    position: 0,
    data: rows.CSV.toString('base64'),
  }),
  'POST imports/:id/preview': imports(1),
  'POST imports/:id/start': imports(2),
  'POST imports/:id/stop': imports(3),
  'GET imports/:id/failures': imports(3),
  'DELETE imports/:id': imports(3),

  'PUT payments/:id': { with: () => ({ id: randomUUID(), status: 'failed' }) },
  'PATCH payments/:id': { with: withPendingPayment },
  'PUT billing-terms': { with: (_tenant, operator) => operator.rest('GET', 'billing-terms') },
  'DELETE gateway-keys/:id': { with: withGatewayKey },
  'POST operator/jobs/:company_id/:id/retry': { ids: { id: rows.failedJob } },
  'GET operator/logs/:name': { with: withLogFile },

  'DELETE public-keys/:id': { last: true },
  'POST public-keys': { last: true },
  'PUT profile/password': {
    ...byColleague,
    with: () => ({ current_password: PASSWORD, password: `another ${PASSWORD}` }),
  },
  'DELETE sessions/current': byColleague,
  'DELETE membership': byColleague,
  'PUT company/owner': { last: true },
  'DELETE company': {
    by: ({ companyId }, { token }) => ({ companyId, token }),
    with: ({ name }) => ({ name }),
    last: true,
  },
}
