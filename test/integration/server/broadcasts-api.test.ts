import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { criteriaFor, EVERYONE } from '#shared/notifications/audience'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { runNextJob } from '../../../src-server/jobs/runner'
import { attachJob, CONTACTS_PER_CHUNK } from '../../../src-server/notifications/broadcasts/attach'
import { countMatching } from '../../../src-server/notifications/broadcasts/audience-condition'
import { CONTACTS_PER_COUNT } from '../../../src-server/notifications/broadcasts/contact-ranges'
import { applyMutation } from '../../../src-server/sync/apply-mutation'
import { numberCounter, raiseCounter } from '../../../src-server/sync/counters'
import { findRow } from '../../../src-server/sync/row-codec'
import { addContacts, broadcastApi, times } from '../../support/broadcasts'
import { addCompany, requester, testServer } from '../../support/server'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'

const GERMANY = { audience: { countries: ['de'] } }

async function serverWith(contacts = []) {
  const server = await testServer()
  await addContacts(server, contacts)
  return { server, api: broadcastApi(server) }
}

test('a broadcast reaches those who match, and a resend only the new matches', async () => {
  const { server, api } = await serverWith([{ country: 'DE' }, { country: 'PL' }, {}])

  const created = await api.post(GERMANY)
  expect(created).toMatchObject({
    status: 201,
    body: { state: 'draft', delivery: 'snapshot', received: 0 },
  })
  const broadcast = created.body
  expect((await api.act(broadcast, 'send')).body).toMatchObject({
    state: 'active',
    received: 1,
    read: 0,
  })

  await addContacts(server, [{ country: 'DE' }])
  expect((await api.act(broadcast, 'send')).body.received).toBe(1)
  expect((await api.act(broadcast, 'resend')).body.received).toBe(2)
  expect((await api.act(broadcast, 'resend')).body.received).toBe(2)

  expect((await api.act(broadcast, 'withdraw')).body.state).toBe('withdrawn')
  expect(await api.act(broadcast, 'resend')).toMatchObject({
    status: 409,
    body: { code: 'broadcast-withdrawn' },
  })
})

test('a title is enough, and then delivery is ongoing, even to nobody yet', async () => {
  const { api } = await serverWith()
  const [open, narrow] = [await api.create(), await api.create(GERMANY)]

  expect((await api.act(open, 'resend')).body.code).toBe('broadcast-not-sent')
  expect((await api.act(open, 'send')).body).toMatchObject({
    state: 'active',
    delivery: 'ongoing',
    received: 0,
  })
  expect((await api.act(open, 'resend')).body.code).toBe('broadcast-ongoing')
  expect(await api.act(narrow, 'send')).toMatchObject({
    status: 422,
    body: { code: 'nobody-matches' },
  })
})

test('its state follows the clock', async () => {
  const { server, api } = await serverWith([{}])
  const dates = { visible_from: '2026-03-02T11:00:00+01:00', visible_until: '2026-03-03' }
  const [broadcast, late] = [await api.create(dates), await api.create(dates)]

  const states = [(await api.act(broadcast, 'send')).body.state]
  for (const hours of [1, 14]) {
    server.clock.advance(hours * 3_600_000)
    states.push((await api.read(broadcast)).state)
  }

  expect(states).toEqual(['scheduled', 'active', 'expired'])
  expect((await api.act(late, 'send')).body.errors).toMatchObject([
    { code: 'already-over', field: 'visible_until' },
  ])
})

test('bad input names its field, and creates nothing', async () => {
  const { server, api } = await serverWith()
  const marta = await syncCaller(server)
  await marta.push(queued('segment.create', { segmentId: crypto.randomUUID(), identifier: 'plan' }))
  const cases = [
    [{ title: undefined }, 'title', 'required'],
    [{ title: { de: 'Nur Deutsch' } }, 'title.en', 'required'],
    [{ title: { en: 'x'.repeat(256) } }, 'title.en', 'too-long'],
    [{ title: { en: 'News', 'not a tag': 'x' } }, 'title.not a tag', 'invalid-locale'],
    [{ body: { en: 'x'.repeat(10_001) } }, 'body.en', 'too-long'],
    [{ type: 'urgent' }, 'type', 'not-one-of'],
    [
      { visible_from: '2026-04-02', visible_until: '2026-04-01' },
      'visible_until',
      'ends-before-start',
    ],
    [{ visible_from: 'tomorrow' }, 'visible_from', 'invalid-date'],
    [{ time_zone: 'Mars/Olympus' }, 'time_zone', 'invalid-time-zone'],
    [{ audience: { country: ['DE'] } }, 'audience.country', 'unknown-field'],
    [{ audience: { countries: ['Germany'] } }, 'audience.countries.0', 'invalid-country'],
    [{ audience: { segments: { plan: [] } } }, 'audience.segments.plan', 'required'],
    [{ audience: { min_age: 15 } }, 'audience.min_age', 'too-small'],
    [{ audience: { min_age: 40, max_age: 30 } }, 'audience.max_age', 'too-small'],
    [{ audience: { segments: { tier: ['gold'] } } }, 'audience.segments.tier', 'unknown-segment'],
    [
      { audience: { segments: { plan: 'gold' } } },
      'audience.segments.plan',
      'no-such-segment-value',
    ],
  ]

  for (const [body, field, code] of cases) {
    expect(await api.post(body), field).toMatchObject({
      status: 422,
      body: { errors: [{ field, code }] },
    })
  }
  expect((await marta.drain('notifications')).changes).toEqual([])
})

test('another company can neither see a broadcast nor receive it', async () => {
  const { server, api } = await serverWith([{ country: 'DE' }])
  const other = await addCompany(server.store, 'Globex', 'gita@example.com')
  await addContacts({ ...server, company: other }, times(3, { country: 'DE' }))
  const theirs = broadcastApi({ request: requester(server.url, await createApiKey(other, 'Shop')) })
  const broadcast = await api.create(GERMANY)

  expect((await theirs.read(broadcast)).status).toBe(404)
  expect((await theirs.act(broadcast, 'send')).status).toBe(404)
  expect((await api.act(broadcast, 'send')).body.received).toBe(1)
})

test('recipients on both sides of a step of the count are each counted once', async () => {
  const { server, api } = await serverWith()
  await raiseCounter(server.company.db, numberCounter('contact'), CONTACTS_PER_COUNT - 2)
  await addContacts(server, times(3, {}))

  const sent = await api.act(await api.create({ delivery: 'snapshot' }), 'send')
  await runDueJobs(server)

  expect(await api.read(sent.body)).toMatchObject({ attaching: false, received: 3 })
})

test('an audience is counted across a step too', async () => {
  const { server } = await serverWith()
  await raiseCounter(server.company.db, numberCounter('contact'), CONTACTS_PER_COUNT - 2)
  await addContacts(server, times(3, {}))
  const everyone = criteriaFor(EVERYONE, { now: 0, timeZone: 'UTC', senderEmail: null })

  expect(await countMatching(server.company.db, everyone)).toBe(3)
})

test('a large audience is attached in chunks, across a restart, and shown only when whole', async () => {
  const size = 2 * CONTACTS_PER_CHUNK + 1
  const { server, api } = await serverWith(times(size, {}))
  const { id } = await api.create({ delivery: 'snapshot' })
  const caller = { company: server.company, actor: SYSTEM, permissions: ['broadcasts.send'] }
  const stored = () => findRow(server.company.db, 'broadcast', id)
  await server.stop()

  await applyMutation(caller, queued('broadcast.send', { broadcastId: id }))
  await addContacts(server, [{ name: 'Too late' }])
  await runNextJob(server.store, [attachJob])
  expect(await stored()).toMatchObject({
    publishedAt: null,
    progress: { attached: size - 1, last: size },
  })

  await server.start()
  await runDueJobs(server)
  await attachJob.run(server.company, { broadcastId: id })
  expect(await api.read({ id })).toMatchObject({
    state: 'active',
    attaching: false,
    received: size,
  })

  await applyMutation(caller, queued('broadcast.delete', { broadcastId: id }))
  await runDueJobs(server)
  expect(await server.company.db.selectFrom('recipients').selectAll().execute()).toEqual([])
})
