import { expect, test } from 'vitest'
import { permissions } from '#shared/companies/permissions'
import { twoConsoles } from '../../support/console'
import { addMember } from '../../support/server'
import { removeMember, setGrants } from '../../support/server-changes'

/** Long enough to fill pages of its own, which a deletion only marks as free. */
const LETTER = 'My passport is from Zanzibar. '.repeat(2000)

test.each([
  ['permission', (server, omar) => setGrants(server, omar, [])],
  ['membership', removeMember],
])(
  'a lost %s empties the cache, its search index and its files, and keeps unsent work',
  async (_, lose) => {
    const { server, ticket, omar } = await twoConsoles()
    await server.customerWrites(ticket, LETTER)
    await omar.sync()
    expect(await omar.search('zanzibar')).toHaveLength(1)
    await omar.note(ticket, 'Omar’s own')

    await lose(server, omar)
    await omar.sync()

    expect(await omar.page()).toMatchObject({ total: 0, tickets: [] })
    expect(await omar.detail(ticket)).toBeNull()
    expect(await omar.search('zanzibar')).toEqual([])
    expect(await omar.query('contacts.suggest', { text: 'jonas' })).toEqual([])
    expect(['Zanzibar', 'anzibar', 'Wrong VAT', 'jonas@'].filter(omar.hasOnDisk)).toEqual([])

    await addMember(server.store, server.company, 'Omar', [])
    await omar.command('account.refresh')
    expect(await omar.outbox()).toMatchObject([{ args: { body: 'Omar’s own' } }])
  },
)

test('only the stream that is lost leaves, and it returns with the permission', async () => {
  const { server, ticket, omar } = await twoConsoles()
  await setGrants(server, omar, ['tickets.view'])
  await omar.sync()
  expect(await omar.detail(ticket)).toMatchObject({ contact: null, messages: [{}] })

  await setGrants(server, omar, permissions)
  await omar.sync()

  expect((await omar.detail(ticket)).contact.email).toBe('jonas@example.com')
})

test('an applied change stops being pending even if its stream is out of sight', async () => {
  const { server, omar } = await twoConsoles()
  await setGrants(server, omar, ['tickets.create'])
  await omar.sync()
  const made = await omar.createTicket('Call back')

  await omar.sync()

  expect((await server.readTicket(made)).title).toBe('Call back')
  expect(await omar.status()).toMatchObject({ pending: 0, download: null })
  expect(await omar.titles()).toEqual([])
})
