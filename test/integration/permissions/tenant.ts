import { expect } from 'vitest'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { permissions } from '#shared/companies/permissions'
import { SYSTEM } from '#shared/events/domain-event'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { addPublicKey } from '../../../src-server/customers/company-keys'
import { newKeyPair, signToken } from '../../support/customers'
import { addCompany, addMember, addUser, OPERATOR, PASSWORD } from '../../support/server'
import { queued } from '../../support/sync-caller'

async function signIn(server, email, device = undefined) {
  const body = { email, password: PASSWORD, device }
  return (await server.request('POST', '/api/v2/sessions', { body, token: null })).body.token
}

/** Calls that must succeed, because they only set the stage. */
function stagehand(server, { token, companyId }) {
  async function rest(method, path, body = undefined) {
    const headers = companyId && { [COMPANY_HEADER]: companyId }
    const answer = await server.request(method, `/api/v2/${path}`, { body, token, headers })
    expect(answer.status, `${path}: ${JSON.stringify(answer.body)}`).toBeLessThan(300)
    return answer.body
  }
  async function mutate(name, args) {
    const mutations = [queued(name, args)]
    const { outcomes } = await rest('POST', 'sync/push', { epoch: server.epoch, mutations })
    expect(outcomes, `${name}: ${JSON.stringify(outcomes)}`).toMatchObject([{ status: 'applied' }])
  }
  return { token, companyId, rest, mutate }
}

export const operatorOf = async (server) =>
  stagehand(server, { token: await signIn(server, OPERATOR) })

/**
 * A company with an owner, an API key and a contact who is signed in to the host app. Every name
 * and text in it has the company's name, by which a leak is known.
 */
export async function addTenant(server, name) {
  const { store, clock } = server
  const domain = `${name.toLowerCase()}.example`
  const company = await addCompany(store, name, `owner@${domain}`)
  const { slug } = await company.db.selectFrom('companies').select('slug').executeTakeFirst()
  const place = { companyId: company.id, slug }
  const enter = async (email) => ({ ...place, email, token: await signIn(server, email, name) })
  const owner = await enter(`owner@${domain}`)
  const keys = newKeyPair()
  await addPublicKey(company, SYSTEM, keys.publicKey)
  let count = 0
  const text = () => `${name}${++count}`
  const address = () => `person${++count}@${domain}`
  const member = (grants = []) => addMember(store, company, text(), grants)
  const { rest, mutate } = stagehand(server, owner)

  return {
    rest,
    mutate,
    ...place,
    name,
    server,
    company,
    owner,
    text,
    address,
    member,
    enter,
    key: { ...place, token: await createApiKey(company, text()) },
    customer: await rest('PUT', 'contacts/customer', { name: text(), email: address() }),
    contact: { ...place, token: await signToken({ id: 'customer' }, { now: clock(), keys }) },
    colleague: async (grants = permissions) => enter((await member(grants)).email),
    stranger: async () => enter((await addUser(store, text(), address())).email),
    as: (who) => stagehand(server, who),
  }
}
