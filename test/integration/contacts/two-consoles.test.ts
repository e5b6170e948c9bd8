import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { syncInTurn, twoConsoles } from '../../support/console'
import { putContact, seedSegment } from './seed'

const pageOf = (desk, id) => desk.query('contacts.detail', { id })
const everyone = async (desk) => (await desk.query('contacts.page', {})).contacts

async function requestFeature(desk, ticket) {
  await desk.change('ticket.addCategory', ticket, { tagId: (await desk.tag('Feature request')).id })
}

test('edits to different fields of a contact both hold, as do different segment values', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await seedSegment(server.company, 'role', ['owner', 'buyer'])
  await syncInTurn(marta, omar)
  const contactId = ticket.contact.id
  const [owner, buyer] = ['owner', 'buyer'].map((value) => ({ segment: 'role', value }))
  await marta.add('contact.update', { contactId, name: 'Jonas Weber-Roth' })
  await marta.add('contact.addSegmentValue', { contactId, ...owner })
  await omar.add('contact.update', { contactId, country: 'AT' })
  await omar.add('contact.addSegmentValue', { contactId, ...buyer })

  await syncInTurn(marta, omar, marta)

  expect((await pageOf(omar, contactId)).contact).toMatchObject({
    name: 'Jonas Weber-Roth',
    country: 'AT',
    segments: [owner, buyer],
  })
  expect(await pageOf(marta, contactId)).toEqual(await pageOf(omar, contactId))
  expect(await omar.search('roth')).toEqual([ticket.title])
})

test('changes queued for a contact who is merged meanwhile land on the survivor', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const formerId = ticket.contact.id
  const { body: survivor } = await putContact(server, 'u1', { country: 'DE' })
  await requestFeature(omar, ticket)
  await omar.sync()
  await omar.change('vote.add', ticket, { contactId: survivor.id })
  await syncInTurn(omar, marta)
  await marta.add('contact.update', { contactId: formerId, locale: 'de' })
  await marta.change('vote.add', ticket, { contactId: formerId })
  expect((await marta.detail(ticket)).ticket.votes).toBe(2)

  await putContact(server, 'u1', { email: 'jonas@example.com' })
  await syncInTurn(marta, omar)

  for (const desk of [marta, omar]) {
    expect(await everyone(desk)).toHaveLength(1)
    expect(await pageOf(desk, formerId)).toMatchObject({
      contact: { id: survivor.id, name: 'Jonas Weber', country: 'DE', locale: 'de' },
      tickets: [{ id: ticket.id }],
      votes: [{ id: ticket.id }],
      votesReceived: 0,
    })
    expect((await desk.detail(ticket)).ticket.votes).toBe(1)
    expect(await desk.outbox()).toEqual([])
  }
})

test('two agents who each add the same new person and her vote end with one of both', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  await requestFeature(marta, ticket)
  await syncInTurn(marta, omar)
  for (const [desk, fields] of [
    [marta, { name: 'Ana' }],
    [omar, { country: 'BR' }],
  ]) {
    const contactId = randomUUID()
    await desk.add('contact.create', { contactId, email: 'ana@example.com', ...fields })
    await desk.change('vote.add', ticket, { contactId })
  }

  await syncInTurn(marta, omar, marta)

  for (const desk of [marta, omar]) {
    expect(await everyone(desk)).toHaveLength(2)
    expect(await desk.query('tickets.voters', { id: ticket.id, page: 1 })).toMatchObject({
      total: 1,
      voters: [{ contact: { name: 'Ana', country: 'BR' } }],
    })
    expect((await desk.detail(ticket)).ticket.votes).toBe(1)
    expect((await pageOf(desk, ticket.contact.id)).votesReceived).toBe(1)
  }
})

test('an edit of a contact who was deleted meanwhile is refused, and brings nobody back', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  const contactId = ticket.contact.id
  await omar.add('contact.update', { contactId, name: 'Jonas W.' })
  await marta.add('contact.delete', { contactId })

  await syncInTurn(marta, omar, marta)

  expect(await omar.outbox()).toMatchObject([
    { state: 'rejected', args: { name: 'Jonas W.' }, problems: [{ code: 'contact-not-found' }] },
  ])
  expect([await everyone(marta), await everyone(omar)]).toEqual([[], []])
})
