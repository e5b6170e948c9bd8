import { describe, expect, test } from 'vitest'
import { bodiesOnServer, problemsFrom, syncInTurn } from '../../support/console'
import { LENA, mergeDesk, twoTickets } from './support'

const codesIn = async (desk) =>
  (await desk.outbox()).map(({ state, problems }) => [state, problems[0]?.code])

describe('one contact’s tickets', () => {
  test('become one conversation in order of time, offline as on the server', async () => {
    const { server, marta, old, kept, write, merge, level } = await twoTickets()
    const [quick, complex] = [await marta.tag('quick'), await marta.tag('complex')]
    await marta.change('ticket.addLabel', old, { tagId: quick.id })
    await marta.change('ticket.addLabel', kept, { tagId: complex.id })
    await marta.sync()
    await write(kept, 'kept 2')
    await write(old, 'old 2')
    await write(kept, 'kept 3')
    await level()

    await merge(marta, old, kept)
    const predicted = await marta.bodies(kept)
    await marta.sync()

    expect(predicted).toEqual(['kept 1', 'old 1', 'kept 2', 'old 2', 'kept 3'])
    expect(await bodiesOnServer(server, kept)).toEqual(predicted)
    expect((await server.readTicket(kept)).labels).toEqual(['quick', 'complex'])
    expect(await marta.titles()).toEqual(['Wrong VAT'])
    expect(await marta.query('tickets.counts')).toMatchObject({ all: 1, resolved: 0 })
    expect((await marta.detail(kept)).otherTickets).toEqual([])
  })

  test('stay open, urgent and assigned if the merged one was', async () => {
    const { server, marta, old, kept, merge } = await twoTickets()
    await marta.resolve(kept)
    await marta.change('ticket.setPriority', old, { priority: 'high' })
    await marta.change('ticket.assign', old, { assigneeId: marta.id })

    await merge(marta, old, kept)
    await marta.sync()

    expect(await server.readTicket(kept)).toMatchObject({
      status: 'wait-moderator',
      priority: 'high',
      assignee: { id: marta.id },
    })
  })

  test('do not leave a waiting question under the survivor’s snooze', async () => {
    const { marta, old, kept, merge } = await twoTickets()
    await marta.change('ticket.snooze', kept, { until: null })

    await merge(marta, old, kept)

    expect((await marta.detail(kept)).ticket.snoozed).toBe(false)
  })

  test('are found by the old id, number and title, through a chain of merges', async () => {
    const { server, marta, omar, old, kept, open, merge, level } = await twoTickets()
    const last = await open('Billing')
    await level()
    await merge(marta, old, kept)
    await merge(marta, kept, last)
    await level()

    expect((await omar.detail(old)).ticket.id).toBe(last.id)
    for (const text of ['#1', '2', 'invoice']) expect(await omar.search(text)).toEqual(['Billing'])
    expect(await server.readTicket({ id: old.number })).toMatchObject({ id: last.id, number: 3 })
    expect((await server.customerWrites(old, 'More')).body.ticket_id).toBe(last.id)
    expect((await server.request('GET', '/api/v2/tickets')).body.data).toHaveLength(1)
  })

  test('can be merged before either has reached the server', async () => {
    const { server, marta, merge } = await mergeDesk()
    const [first, second] = [await marta.createTicket('A', 'a'), await marta.createTicket('B', 'b')]

    await merge(marta, second, first)
    await marta.sync()

    expect(await bodiesOnServer(server, first)).toEqual(['a', 'b'])
    expect(await marta.titles()).toEqual(['A'])
  })

  test('part again if the merge is discarded before it is sent', async () => {
    const { marta, old, kept, merge } = await twoTickets()

    await marta.command('outbox.discard', { id: await merge(marta, old, kept) })

    expect([await marta.bodies(old), await marta.bodies(kept)]).toEqual([['old 1'], ['kept 1']])
    expect(await marta.search('invoice')).toEqual(['Invoice'])
  })

  test('carry their drafts along, in every console', async () => {
    const { marta, omar, old, kept, merge, level } = await twoTickets()
    await marta.type(old, 'Mine', 'note')
    await omar.type(old, 'About the invoice')
    await omar.type(kept, 'About VAT')

    await merge(marta, old, kept)
    expect([await marta.draft(kept, 'note'), await marta.draft(kept)]).toEqual(['Mine', ''])
    await level()

    expect(await omar.draft(kept)).toBe('About VAT\n\nAbout the invoice')
    expect(await omar.draft(old)).toBe('')
  })
})

describe('two consoles', () => {
  test.each([
    ['one contact', {}, ['kept', 'old']],
    ['two contacts', { contact: LENA }, ['kept']],
  ])(
    'that merge tickets of %s into each other end with the first merge',
    async (_, more, bodies) => {
      const { server, marta, omar, open, merge, level } = await mergeDesk()
      const [old, kept] = [await open('Old', 'old', more), await open('Kept', 'kept')]
      await level()

      await merge(marta, old, kept)
      await merge(omar, kept, old)
      await level()

      expect(await omar.outbox()).toEqual([])
      expect(await omar.bodies(kept)).toEqual(bodies)
      expect(await server.readTicket(kept)).toMatchObject({ id: kept.id, duplicate_of_id: null })
    },
  )

  test('that merge one ticket into two others leave those two apart', async () => {
    const { marta, omar, old, kept, open, merge, level } = await twoTickets()
    const third = await open('Third')
    await level()

    await merge(marta, old, kept)
    await merge(omar, old, third)
    await level()

    expect(await codesIn(omar)).toEqual([['rejected', 'ticket-merged']])
    expect((await omar.titles()).sort()).toEqual(['Third', 'Wrong VAT'])
  })

  test.each([
    ['ticket.setVisibility', { visibility: 'public' }],
    ['ticket.setTitle', { title: 'Better' }],
    ['ticket.editOpening', { body: 'Better' }],
    ['ticket.plan', { progress: 'completed' }],
  ])(
    'cannot reach the survivor with a %s that was queued for the old ticket',
    async (name, args) => {
      const { marta, omar, old, kept, merge, level } = await twoTickets()

      await omar.change(name, old, args)
      await merge(marta, old, kept)
      await level()

      expect(await codesIn(omar)).toEqual([['rejected', 'ticket-merged']])
    },
  )
})

describe('a reply that was queued before a merge', () => {
  test.each(['old', 'kept'])('lands on the survivor unheld if written on %s', async (which) => {
    const desk = await twoTickets()
    const { server, marta, omar, old, kept, write, merge } = desk
    await omar.reply(desk[which], 'Corrected')
    await write(which === 'old' ? kept : old, 'On the other ticket')
    await merge(marta, old, kept)

    await syncInTurn(marta, omar)

    expect(await omar.outbox()).toEqual([])
    expect((await bodiesOnServer(server, kept)).at(-1)).toBe('Corrected')
  })

  test.each([
    ['old', 'before'],
    ['old', 'after'],
    ['kept', 'before'],
    ['kept', 'after'],
  ])('on %s is held if the customer wrote there %s the merge', async (which, when) => {
    const desk = await twoTickets()
    const { server, marta, omar, old, kept, write, merge } = desk
    await omar.reply(desk[which], 'Corrected')
    if (when === 'before') await write(desk[which], 'Never mind')
    await merge(marta, old, kept)
    await marta.sync()
    if (when === 'after') await write(desk[which], 'Never mind')
    await omar.sync()

    const [held] = await omar.query('outbox.list', { subjectId: kept.id })
    expect(held).toMatchObject({ state: 'held', unseen: [{ body: 'Never mind' }] })
    expect((await omar.row(kept)).sync).toBe('stuck')
    await omar.sendAnyway(held)
    await omar.sync()
    expect((await bodiesOnServer(server, kept)).at(-1)).toBe('Corrected')
  })

  test('is held if it would resolve a newer question that it never saw', async () => {
    const { server, marta, omar, old, kept, merge } = await twoTickets()
    await omar.reply(old, 'Corrected', { resolve: true })
    await merge(marta, old, kept)
    await syncInTurn(marta, omar)

    const [held] = await omar.outbox()
    expect(held).toMatchObject({ state: 'held', unseen: [{ body: 'kept 1' }] })
    await omar.sendAnyway(held)
    await omar.sync()
    expect((await server.readTicket(kept)).status).toBe('resolved')
  })
})

test.each(['old', 'kept'])('a reply after one’s own merge is held by news on %s', async (which) => {
  const desk = await twoTickets()
  const { marta, old, kept, write, merge } = desk
  await merge(marta, old, kept)
  await marta.reply(kept, 'Corrected')
  await write(desk[which], 'Never mind')

  await marta.sync()

  expect(await marta.outbox()).toMatchObject([{ state: 'held', unseen: [{ body: 'Never mind' }] }])
})

test('a ticket cannot be merged into itself', async () => {
  const { marta, old, merge } = await twoTickets()

  expect(await problemsFrom(merge(marta, old, old))).toEqual([{ code: 'merge-into-itself' }])
})

describe('two contacts’ tickets', () => {
  async function linked() {
    const desk = await mergeDesk()
    const original = await desk.open('Dark mode', 'From Jonas')
    const duplicate = await desk.open('Night theme', 'From Lena', { contact: LENA })
    await desk.level()
    const { marta } = desk
    await marta.change('ticket.addLabel', duplicate, { tagId: (await marta.tag('quick')).id })
    await marta.change('ticket.addCategory', duplicate, { tagId: (await marta.tag('General')).id })
    await desk.merge(marta, duplicate, original)
    await desk.level()
    return { ...desk, original, duplicate }
  }

  test('are linked and share labels, and each conversation stays where it is', async () => {
    const { server, omar, original, duplicate } = await linked()

    await omar.reply(duplicate, 'For Lena')
    await omar.sync()

    expect(await bodiesOnServer(server, duplicate)).toEqual(['From Lena', 'For Lena'])
    expect(await server.readTicket(original)).toMatchObject({
      labels: ['quick'],
      categories: [],
      messages: [{ body: 'From Jonas' }],
    })
    expect(await omar.query('tickets.relations', original)).toMatchObject({
      original: null,
      duplicates: [{ id: duplicate.id }],
    })
    expect((await omar.query('tickets.relations', duplicate)).original.id).toBe(original.id)
  })

  test('part when one contact is erased, and nothing of theirs stays on the other', async () => {
    const { marta, original, duplicate } = await linked()

    await marta.add('contact.delete', { contactId: original.contact.id })
    await marta.sync()

    const detail = await marta.detail(duplicate)
    expect(detail.ticket.duplicateOfId).toBeNull()
    expect(JSON.stringify(detail)).not.toMatch(/Jonas|Dark mode/)
  })
})

test('erasing a contact takes their merged tickets, and the messages that moved', async () => {
  const { server, marta, old, kept, merge } = await twoTickets()
  await merge(marta, old, kept)

  await marta.add('contact.delete', { contactId: old.contact.id })
  await marta.sync()

  for (const table of ['tickets', 'messages', 'timelineEntries']) {
    expect(await server.company.db.selectFrom(table).select('id').execute(), table).toEqual([])
  }
})
