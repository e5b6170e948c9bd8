import { randomUUID } from 'node:crypto'
import { expect } from 'vitest'
import { customerServer } from './customers'
import { queued, syncCaller } from './sync-caller'

/** A contact's caller, with the routes of both protocols. */
export function widgetOf(caller) {
  const v1 = (method, path, body = undefined) => caller.request(method, `/api/v1${path}`, { body })
  const own = (method, path = '', body = undefined) =>
    caller.request(method, `/api/v2/me/tickets${path}`, { body })
  return {
    ...caller,
    v1,
    own,
    get: async (path) => (await v1('GET', path)).body,
    suggest: async (title, fields = {}) =>
      (await v1('POST', '/tickets', { ticket: { title, ...fields } })).body,
    ask: async (title, fields = {}) =>
      (await own('POST', '', { title, body: 'Please help.', ...fields })).body,
    reply: ({ id }, body, requestId = randomUUID()) =>
      own('POST', `/${id}/messages`, { id: requestId, body }),
  }
}

/** A server with two visitors, and its owner at a console. */
export async function feedbackServer(options = {}) {
  const server = await customerServer(options)
  const marta = await syncCaller(server)
  async function change(name, args) {
    expect(await marta.push(queued(name, args))).toMatchObject([{ status: 'applied' }])
  }
  return {
    server,
    marta,
    ana: widgetOf(server.guest('ib_anas_secret_id')),
    ben: widgetOf(server.user('ben')),
    /** `ticket` is as either protocol gives it. */
    edit: async (name, ticket, args = {}) =>
      change(`ticket.${name}`, {
        ticketId: (await server.readTicket(ticket)).id,
        messageId: randomUUID(),
        ...args,
      }),
    configure: (args) =>
      change('company.configureWidget', { companyId: server.company.id, ...args }),
  }
}
