import { utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DAY, MINUTE, SECOND } from '#shared/time/clock'
import { locate } from '../../../src-server/origin/locate'
import { readServerSettings } from '../../../src-server/settings'
import { temporaryDirectory } from '../../support/database'
import { SILENCE, testIpApi } from '../../support/outside-service'
import { testStore } from '../../support/server'
import { writeMmdb } from './mmdb-file'

const BERLIN = { kind: 'place', country: 'DE', city: 'Berlin' }
const UNKNOWN = { kind: 'unknown' }

async function withIpApi(env = {}) {
  const service = await testIpApi()
  const store = await testStore({ env: { ...service.env, ...env } })
  return { ...service, clock: store.clock, locate: (address) => locate(store, address) }
}

test('ip-api is asked once a day for an address, and never for a local one', async () => {
  const { locate, requests, clock } = await withIpApi()
  const local = ['10.1.2.3', '172.31.0.1', '192.168.1.9', '127.0.0.1', '169.254.1.1', '100.64.0.1']

  for (const address of [...local, '::1', 'fd12::1', 'fe80::1%eth0', '::ffff:10.0.0.1']) {
    expect(await locate(address), address).toEqual({ kind: 'local' })
  }
  expect(await locate('../not an address')).toEqual(UNKNOWN)
  expect(await locate('203.0.113.7')).toEqual(BERLIN)
  clock.advance(DAY - 1)
  expect(await locate('::ffff:203.0.113.7')).toEqual(BERLIN)

  expect(requests).toMatchObject([
    { url: '/json/203.0.113.7?fields=status,country,countryCode,city' },
  ])
  clock.advance(1)
  await locate('203.0.113.7')
  expect(requests).toHaveLength(2)
})

test('ip-api is not asked unless it is turned on', async () => {
  const { locate, requests } = await withIpApi({ IP_API_ENABLED: '' })

  expect([await locate('203.0.113.7'), requests]).toEqual([UNKNOWN, []])
})

test('a lookup has three tries, and a failure is unknown for five minutes', async () => {
  const { locate, requests, answers, clock } = await withIpApi()

  answers.push(SILENCE, { status: 503 })
  expect(await locate('203.0.113.1')).toEqual(BERLIN)
  answers.push({ status: 500 }, { body: '<html>' }, { status: 502 })
  expect([await locate('203.0.113.2'), await locate('203.0.113.2')]).toEqual([UNKNOWN, UNKNOWN])
  answers.push({ body: { status: 'fail' } })
  expect(await locate('203.0.113.3')).toEqual(UNKNOWN)

  expect(requests).toHaveLength(7)
  clock.advance(5 * MINUTE)
  expect([await locate('203.0.113.2'), await locate('203.0.113.3')]).toEqual([BERLIN, UNKNOWN])
}, 20_000)

test('lookups are postponed for as long as ip-api asks', async () => {
  const { locate, requests, answers, clock } = await withIpApi()
  answers.push({ headers: { 'x-rl': '0', 'x-ttl': '40' } }, { status: 429 })

  expect(await locate('203.0.113.1')).toEqual(BERLIN)
  expect(await locate('203.0.113.2')).toEqual({ kind: 'postponed', until: clock() + 40 * SECOND })
  expect(requests).toHaveLength(1)

  clock.advance(40 * SECOND)
  expect(await locate('203.0.113.2')).toEqual({ kind: 'postponed', until: clock() + MINUTE })
  clock.advance(MINUTE)
  expect(await locate('203.0.113.2')).toEqual(BERLIN)
})

test('an MMDB file takes the place of ip-api, and is read again when it is replaced', async () => {
  const file = join(temporaryDirectory(), 'city.mmdb')
  writeMmdb(file, [203, 0, 113], 'PL', 'Łódź')
  const { locate, requests } = await withIpApi({ MMDB_FILE: file })

  expect(await locate('203.0.113.7')).toEqual({ kind: 'place', country: 'PL', city: 'Łódź' })
  expect([await locate('198.51.100.7'), await locate('cb00:7100::1')]).toEqual([UNKNOWN, UNKNOWN])

  writeFileSync(file, 'half a download')
  utimesSync(file, 1, 1)
  expect(await locate('203.0.113.8')).toEqual(UNKNOWN)
  writeMmdb(file, [203, 0, 113], 'DE', 'Berlin')
  expect([await locate('203.0.113.9'), requests]).toEqual([BERLIN, []])
  expect(() => readServerSettings({ MMDB_FILE: `${file}.gone` }, '')).toThrow('file-not-found')
})
