import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { sexes } from '#shared/contacts/contact'
import {
  activities,
  criteriaFor,
  EVERYONE,
  registrationPeriods,
  segmentMatches,
} from '#shared/notifications/audience'
import { isInAudience } from '#shared/notifications/audience-match'
import { MATCHES_PER_PAGE } from '#shared/notifications/broadcast-bridge'
import { DAY, HOUR } from '#shared/time/clock'
import { matching } from '../../../src-server/notifications/broadcasts/audience-condition'
import { addContacts, countIn, times } from '../../support/broadcasts'
import { testClock } from '../../support/clock'
import { testConsole } from '../../support/console'
import { OWNER, testServer } from '../../support/server'

// Still the last evening of February in Los Angeles, where every day here is 8 hours behind UTC.
const NOW = Date.UTC(2026, 2, 1, 5)
const TIME_ZONE = 'America/Los_Angeles'
const localDay = (time) => new Date(time - 8 * HOUR).toISOString().slice(0, 10)

const oneOf = (values) => fc.constantFrom(...values)
const known = (values) => fc.option(oneOf(values), { freq: 5 })
const rarely = (arbitrary, nothing) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(nothing) }, arbitrary)
const around = (time) => [time - 1, time]

const COUNTRIES = ['DE', 'PL', 'UA']
const LINKS = ['plan', 'plan-b', 'role'].flatMap((segment) =>
  ['pro', 'Pro', 'pro plus', '50%_"\\', '田中'].map((value) => ({ segment, value })),
)

const contact = fc.record(
  {
    country: known(COUNTRIES),
    locale: known(['de', 'de-AT', 'del', 'fi', 'fil-PH']),
    sex: known(sexes),
    birthDate: known([
      '2010-02-28',
      '2010-03-01',
      '2008-02-29',
      '1996-02-28',
      '1995-02-28',
      '1995-03-01',
      '1925-03-01',
      '1920-01-01',
    ]),
    registeredAt: known(
      [
        [2026, 2, 1],
        [2026, 1, 28],
        [2026, 1, 1],
        [2026, 0, 1],
      ].flatMap((day) => around(Date.UTC(...day, 8))),
    ),
    lastSeenAt: known([NOW, 0, ...around(NOW - 30 * DAY)]),
    emailVerified: known([true, false]),
    phoneVerified: known([true, false]),
    muted: fc.boolean(),
    segments: fc.shuffledSubarray(LINKS, { maxLength: 6 }),
  },
  { noNullPrototype: true },
)

const audience = fc.record({
  countries: rarely(fc.subarray(COUNTRIES), []),
  languages: rarely(fc.subarray(['de', 'fi', 'fil']), []),
  sexes: rarely(fc.subarray([...sexes]), []),
  minAge: rarely(oneOf([16, 18, 30]), null),
  maxAge: rarely(oneOf([17, 30, 100]), null),
  registered: rarely(oneOf(registrationPeriods), null),
  activity: rarely(oneOf(activities), null),
  emailVerified: rarely(fc.boolean(), null),
  phoneVerified: rarely(fc.boolean(), null),
  segments: fc.oneof(fc.constant([]), fc.subarray(LINKS)),
  segmentMatch: oneOf(segmentMatches),
})

function isOfAge(birthDate, { minAge, maxAge }) {
  if (minAge === null && maxAge === null) return true
  if (birthDate === null) return false
  const today = localDay(NOW)
  const age =
    today.slice(0, 4) - birthDate.slice(0, 4) - Number(today.slice(4) < birthDate.slice(4))
  return age >= (minAge ?? 16) && age <= (maxAge ?? 100)
}

/** The rules as the manual states them, with no code in common with the product. */
function plainlyMatches(person, filters) {
  const among = (chosen, own) => chosen.length === 0 || chosen.includes(own)
  const unless = (filter, own, holds) => filter === null || (own !== null && holds(own))
  const period = localDay(NOW).slice(
    0,
    { today: 10, 'this-month': 7, 'this-year': 4 }[filters.registered],
  )
  const held = filters.segments.filter((link) => person.segments.includes(link))
  const isCovered = (link) =>
    held.some(({ segment }) => filters.segmentMatch === 'any' || segment === link.segment)
  return (
    person.email !== OWNER &&
    among(filters.countries, person.country) &&
    among(filters.languages, person.locale?.split('-')[0]) &&
    among(filters.sexes, person.sex) &&
    isOfAge(person.birthDate, filters) &&
    unless(filters.registered, person.registeredAt, (at) => localDay(at).startsWith(period)) &&
    unless(
      filters.activity,
      person.lastSeenAt,
      (at) => NOW - at <= 30 * DAY === (filters.activity === 'active'),
    ) &&
    unless(filters.emailVerified, person.emailVerified, (is) => is === filters.emailVerified) &&
    unless(filters.phoneVerified, person.phoneVerified, (is) => is === filters.phoneVerified) &&
    filters.segments.every(isCovered)
  )
}

async function listedIn(desk, filters) {
  const listed = []
  for (let page = 1; listed.length === (page - 1) * MATCHES_PER_PAGE; page++) {
    listed.push(
      ...(await desk.query('audience.page', { audience: filters, senderEmail: OWNER, page })),
    )
  }
  return listed
}

test('the console, the server and the plain rules pick the same contacts', async () => {
  const server = await testServer({ clock: testClock(NOW) })
  const sample = await fc.sample(contact, { seed: 1, numRuns: 150 })
  const people = await addContacts(server, [...sample, { ...sample[0], email: OWNER }])
  const desk = await testConsole(server)
  await desk.add('company.update', { companyId: server.company.id, timeZone: TIME_ZONE })
  const ids = (contacts) => contacts.map(({ id }) => id).sort()
  const sizes = new Set()

  const property = fc.asyncProperty(audience, async (filters) => {
    const expected = people.filter((person) => plainlyMatches(person, filters))
    const criteria = criteriaFor(filters, { now: NOW, timeZone: TIME_ZONE, senderEmail: OWNER })
    const onServer = server.company.db.selectFrom('contacts').select('id').where(matching(criteria))
    expect(ids(await onServer.execute())).toEqual(ids(expected))
    expect(people.filter((person) => isInAudience(person, criteria))).toEqual(expected)
    expect(ids(await listedIn(desk, filters))).toEqual(ids(expected))
    expect(await countIn(desk, filters, OWNER)).toMatchObject({
      size: expected.length,
      muted: expected.filter(({ muted }) => muted).length,
    })
    sizes.add(expected.length)
  })

  await fc.assert(property, { seed: 1, numRuns: 300 })
  expect(sizes.size).toBeGreaterThan(30)
})

test('the server can test a thousand segment values at once', async () => {
  const server = await testServer()
  const segments = Array.from({ length: 1000 }, (_, index) => ({
    segment: 'shop',
    value: `${index}`,
  }))
  await addContacts(server, [{ segments: segments.slice(-1) }, {}])
  const criteria = criteriaFor(
    { ...EVERYONE, segments },
    { now: NOW, timeZone: 'UTC', senderEmail: null },
  )

  const found = await server.company.db
    .selectFrom('contacts')
    .select('id')
    .where(matching(criteria))
    .execute()

  expect(found).toHaveLength(1)
})

test('the count follows edits that are made, taken back and synced, and a restart', async () => {
  const server = await testServer()
  const [ana, ben] = await addContacts(server, [
    { locale: 'pl' },
    { locale: 'de-AT' },
    ...times(2, { locale: 'de' }),
    {},
  ])
  const desk = await testConsole(server)
  const split = async () =>
    (await countIn(desk)).languages.map(({ code, count }) => `${code} ${count}`)
  expect(await split()).toEqual(['de 3', 'pl 1', 'null 1'])

  await desk.goOffline()
  const edit = await desk.add('contact.update', { contactId: ana.id, locale: 'de' })
  await desk.add('contact.delete', { contactId: ben.id })
  await desk.add('contact.create', { contactId: crypto.randomUUID(), name: 'Olha', locale: 'uk' })
  expect(await split()).toEqual(['de 3', 'null 1', 'uk 1'])

  await desk.command('outbox.discard', { id: edit })
  await desk.goOnline()
  await desk.sync()
  expect(await split()).toEqual(['de 2', 'pl 1', 'null 1', 'uk 1'])

  desk.restart()
  expect(await countIn(desk, { languages: ['de', 'uk'] })).toMatchObject({
    size: 3,
    total: 5,
    isLoading: false,
  })
})
