import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { MINUTE } from '#shared/time/clock'
import { customerServer, signToken } from '../../support/customers'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'

const linksOf = ({ segments }) => segments.map(({ segment, value }) => `${segment}=${value}`)

test('known keys of info fill the contact, other keys are kept, and a bad value is skipped', async () => {
  const server = await customerServer()
  const info = {
    name: 'Ana Silva',
    email: 'Ana@Example.com',
    email_verified: true,
    phone_verified: 0,
    locale: 'pt_br',
    country: 'br',
    sex: 'female',
    birth_date: '1990-05-17',
    registered_at: 1_700_000_000,
    muted: true,
    seats: { paid: 3 },
  }
  const bad = { name: 7, email: 'x', country: 'Brazil', birth_date: 'May', long: 'x'.repeat(3000) }

  await server.user('ana', { info }).poll()
  await server.user('ben', { info: { ...bad, locale: 'de', note: 'a\0b' }, segments: 'pro' }).poll()
  await server.user('cem', { info: 'text' }).poll()

  expect(await server.contactOf('ana')).toMatchObject({
    name: 'Ana Silva',
    email: 'ana@example.com',
    emailVerified: true,
    phoneVerified: false,
    locale: 'pt-BR',
    country: 'BR',
    sex: 'female',
    birthDate: '1990-05-17',
    registeredAt: 1_700_000_000_000,
    muted: false,
    info: [
      { name: 'muted', value: 'true' },
      { name: 'seats', value: '{"paid":3}' },
    ],
  })
  expect(await server.contactOf('ben')).toMatchObject({
    ...{ name: null, email: null, country: null, birthDate: null },
    locale: 'de',
    info: [{ name: 'note', value: 'a\uFFFDb' }],
  })
  expect(await server.contactOf('cem')).toMatchObject({ info: [] })
})

test('an address joins its tickets only once the host app has verified it', async () => {
  const server = await customerServer()
  const email = 'jonas@example.com'
  const ownerOf = async (ticket) => (await server.readTicket(ticket)).contact.id
  const signIn = (id, more) => server.user(id, { info: { email, ...more } }).poll()
  await signIn('squatter')
  const ticket = await server.openTicket()

  await signIn('jonas', { email_verified: false })

  const shownOnly = { email: null, claimedEmail: email }
  expect(await server.contactOf('squatter')).toMatchObject(shownOnly)
  expect(await server.contactOf('jonas')).toMatchObject(shownOnly)
  expect(await server.contacts()).toHaveLength(3)

  await signIn('jonas', { email_verified: true })
  const second = await signIn('twin', { email_verified: true })

  const jonas = await server.contactOf('jonas')
  expect(jonas).toMatchObject({ email, name: 'Jonas Weber', info: [] })
  expect(await ownerOf(ticket)).toBe(jonas.id)
  expect(second.status).toBe(200)
  expect(await server.contactOf('twin')).toMatchObject(shownOnly)
})

test('segments replace the links exactly, and the raw claim is kept', async () => {
  const server = await customerServer()
  await server.addSegment('plan', ['free', 'pro'])
  await server.addSegment('team', [], true)
  await server.putContact('ana', { segments: { plan: 'free', team: 'sales' } })
  async function linksAfter(segments) {
    await server.user('ana', { segments }).poll()
    return linksOf(await server.contactOf('ana'))
  }
  const claim = { ' Plan ': ['pro', 'gold', 'pro'], team: 7, region: 'eu', 'no\0name': null }

  expect(await linksAfter(claim)).toEqual(['plan=pro', 'team=7'])
  expect(JSON.parse((await server.rows('contactClaims'))[0].claims)).toEqual({ segments: claim })
  expect(await linksAfter(undefined)).toEqual(['plan=pro', 'team=7'])
  expect(await linksAfter({ plan: 'free' })).toEqual(['plan=free'])
  expect(await linksAfter([])).toEqual([])
  const values = (await server.rows('segments')).map((segment) => segment.values)
  expect(values.sort()).toEqual(['["free","pro"]', '["sales","7"]'])
})

test('a segment that is made later, or made again, is filled by the same old claims', async () => {
  const server = await customerServer()
  const ana = server.user('ana', { segments: { plan: 'pro' } })
  await ana.poll()

  const { id } = await server.addSegment('plan', ['pro'])
  await ana.poll()
  expect(linksOf(await server.contactOf('ana'))).toEqual(['plan=pro'])

  await (await syncCaller(server)).push(queued('segment.delete', { segmentId: id }))
  await runDueJobs(server)
  expect(linksOf(await server.contactOf('ana'))).toEqual([])
  await server.addSegment('plan', ['pro'])
  await ana.poll()
  expect(linksOf(await server.contactOf('ana'))).toEqual(['plan=pro'])
})

test('a member’s edit stands until the host app says something new about that field', async () => {
  const server = await customerServer()
  await server.addSegment('plan', ['free', 'pro'])
  const signIn = (info) => server.user('ana', { info, segments: { plan: 'free' } }).poll()
  await server.putContact('ana', { info: { crm: 'C-7' } })
  await signIn({ name: 'ana s', country: 'PT', page: '/home' })
  const contactId = (await server.contactOf('ana')).id
  const marta = await syncCaller(server)
  await marta.push(
    queued('contact.update', { contactId, name: 'Ana Silva' }),
    queued('contact.addSegmentValue', { contactId, segment: 'plan', value: 'pro' }),
  )

  await signIn({ name: 'ana s', country: 'PT', page: '/home' })
  await signIn({ name: 'ana s', country: 'BR', theme: 'dark' })

  const edited = await server.contactOf('ana')
  expect(edited).toMatchObject({ name: 'Ana Silva', country: 'BR' })
  expect(edited.info.map(({ name }) => name)).toEqual(['crm', 'theme'])
  expect(linksOf(edited)).toEqual(['plan=free', 'plan=pro'])

  await signIn({ name: 'Ana Costa' })
  expect(await server.contactOf('ana')).toMatchObject({ name: 'Ana Costa', country: 'BR' })
})

test('a tab with an older token does not bring back older claims', async () => {
  const server = await customerServer()
  const token = await signToken({ id: 'ana', info: { country: 'PT' } }, { now: server.clock() })
  server.clock.advance(MINUTE)
  await server.user('ana', { info: { country: 'BR' } }).poll()

  expect((await server.guest(undefined, { token }).poll()).status).toBe(200)

  expect((await server.contactOf('ana')).country).toBe('BR')
})

test('a segment that is full takes no new value, and locks nobody out', async () => {
  const server = await customerServer()
  const segment = await server.addSegment('team', [], true)
  const values = Array.from({ length: 999 }, (_, index) => `team ${index}`)
  await server.company.write(SYSTEM, ({ feed }) => feed.put('segment', [{ ...segment, values }]))

  await server.user('ana', { segments: { team: ['a', 'b', 'team 1'] } }).poll()

  expect(linksOf(await server.contactOf('ana'))).toEqual(['team=a', 'team=team 1'])
})
