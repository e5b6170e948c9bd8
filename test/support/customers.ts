import { createPrivateKey, generateKeyPairSync, randomUUID } from 'node:crypto'
import { SignJWT } from 'jose'
import { expect } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { findAnonymous } from '../../src-server/customers/anonymous'
import { decodeRow, findRows } from '../../src-server/sync/row-codec'
import { requester, testServer } from './server'

export function newKeyPair(modulusLength = 2048) {
  return generateKeyPairSync('rsa', {
    modulusLength,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
}

/** The host app's, in every test that names no other. */
export const hostKeys = newKeyPair()

/** Issued at `now`, for an hour. A claim that is given as undefined is left out. */
export function signToken(claims, { now, keys = hostKeys, alg = 'RS256' }) {
  const iat = Math.floor(now / 1000)
  return new SignJWT({ iat, exp: iat + 3600, jti: randomUUID(), ...claims })
    .setProtectedHeader({ alg })
    .sign(createPrivateKey(keys.privateKey))
}

/** Calls as a widget does, with a newly signed token for each request if there are `claims`. */
export function contactCaller({ url, clock }, options) {
  const { claims, token, keys, anonymousId, slug, headers } = options
  const send = requester(slug ? `${url}/c/${slug}` : url, null)
  const request = async (method, path, more = {}) =>
    send(method, path, {
      ...more,
      token: token ?? (claims && (await signToken(claims, { now: clock(), keys }))),
      headers: {
        'content-type': 'application/json',
        ...(anonymousId ? { 'x-ideabug-anon-id': anonymousId } : {}),
        ...headers,
        ...more.headers,
      },
    })
  const inbox = (method, path) => request(method, `/api/v2/me/notifications${path}`)
  const list = async (query = '') => (await inbox('GET', query)).body

  return {
    request,
    inbox,
    list,
    poll: () => inbox('GET', '/unread-count'),
    unread: async () => (await inbox('GET', '/unread-count')).body.unread_count,
    titles: async (query = '') => (await list(query)).data.map(({ title }) => title),
    read: ({ id }) => inbox('POST', `/${id}/read`),
    readAll: async () => (await inbox('POST', '/read-all')).body,
  }
}

/** A server that trusts `hostKeys`, with ways to be one of its contacts and to look behind it. */
export async function customerServer({ env = {}, ...options } = {}) {
  const server = await testServer({
    ...options,
    env: { JWT_PUBLIC_KEY: hostKeys.publicKey, ...env },
  })
  const { company, request } = server
  const rows = (table) => company.db.selectFrom(table).selectAll().execute()

  return {
    ...server,
    rows,
    user: (id, claims = {}, more = {}) =>
      contactCaller(server, { claims: { id, ...claims }, ...more }),
    guest: (anonymousId, more = {}) => contactCaller(server, { anonymousId, ...more }),
    contacts: async () => (await rows('contacts')).map((row) => decodeRow('contact', row)),
    contactOf: async (id) => (await findRows(company.db, 'contact', 'externalId', [id]))[0],
    contactOfGuest: (anonymousId) => findAnonymous(company.db, anonymousId),
    putContact: async (id, body) => (await request('PUT', `/api/v2/contacts/${id}`, { body })).body,
    async addSegment(identifier, values, allowNewValues = false) {
      const segment = { id: randomUUID(), identifier, values, allowNewValues, createdAt: 0 }
      await company.write(SYSTEM, ({ feed }) => feed.put('segment', [segment]))
      return segment
    },
    /** Creates one over REST, and sends it. */
    async broadcast(title, fields = {}) {
      const body = { title: { en: title }, ...fields }
      const draft = await request('POST', '/api/v2/broadcasts', { body })
      const sent = await request('POST', `/api/v2/broadcasts/${draft.body.id}/send`)
      expect([draft.status, sent.status]).toEqual([201, 200])
      return sent.body
    },
    async figuresOf({ id }) {
      const { received, read } = (await request('GET', `/api/v2/broadcasts/${id}`)).body
      return { received, read }
    },
  }
}
