import { fork } from 'node:child_process'
import { createPrivateKey, generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import autocannon from 'autocannon'
import { SignJWT } from 'jose'
import { withDatabase } from './timing'

const PATH = '/api/v2/me/notifications/unread-count'
const CONTACTS = 2000
const CONNECTIONS = 20
const SECONDS = 5

export const hostKeys = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
})

const SOME_CONTACTS = `
  select external_id from contacts where external_id is not null and not muted
  order by id limit ?`

/** A poll for each of so many contacts, with a token of their own. */
export async function pollsOf({ serverFile }, count) {
  const key = createPrivateKey(hostKeys.privateKey)
  const ids = await withDatabase(serverFile, (db) => db.prepare(SOME_CONTACTS).pluck().all(count))
  const sign = (id) =>
    new SignJWT({ id })
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuedAt()
      .setExpirationTime('1h')
      .sign(key)
  const tokens = await Promise.all(ids.map(sign))
  return tokens.map((token) => ({
    path: PATH,
    headers: { authorization: `Bearer ${token}`, origin: 'https://shop.example.com' },
  }))
}

async function pollsPerSecond(url, polls, extent = { duration: SECONDS }) {
  let clients = 0
  function setupClient(client) {
    const own = clients++
    client.setRequests(polls.filter((_, index) => index % CONNECTIONS === own))
  }
  const result = await autocannon({ url, connections: CONNECTIONS, setupClient, ...extent })
  if (result.non2xx + result.errors > 0) throw new Error('Some polls failed')
  return result['2xx'] / result.duration
}

async function bareRate(polls) {
  const bare = fork(join(import.meta.dirname, 'bare-fastify.js'), { execArgv: [] })
  try {
    const [url] = await once(bare, 'message')
    await pollsPerSecond(url, polls, { amount: polls.length })
    return await pollsPerSecond(url, polls)
  } finally {
    bare.kill()
  }
}

export async function polling(scene) {
  const polls = await pollsOf(scene, CONTACTS)
  // A contact's first poll of the day writes, and the hundreds that follow only read.
  const first = await pollsPerSecond(scene.url, polls, { amount: polls.length, sampleInt: 20 })
  const value = await pollsPerSecond(scene.url, polls)
  return [
    { name: 'poll', value, unit: 'polls/s', baseline: await bareRate(polls) },
    { name: 'poll-first', value: first, unit: 'polls/s' },
  ]
}
