import { expect, test } from 'vitest'
import { newMember } from '#shared/companies/company'
import { mentionableIn, mentionedIn } from '#shared/tickets/mentions'
import { syncInTurn, twoConsoles } from '../../support/console'
import { addMember } from '../../support/server'
import { mailsTo, subjectsFor } from '../../support/team'
import { rowsOf } from '../notices/support'

const people = mentionableIn({
  company: { kind: 'regular', ownerId: null },
  roles: [],
  members: ['Omar', 'Omar Haddad', 'Ana Li', 'Ana Li', '田中', 'j_doe_'].map((name, index) => ({
    ...newMember({ id: String(index), name, email: `m${index}@example.com` }, 0),
    grants: ['tickets.view'],
  })),
})

test.each([
  ['@Omar, and again @omar.', ['0']],
  ['**@Omar Haddad** (@Omar)', ['0', '1']],
  ['@Omar Haddad', ['1']],
  ['@Ana Li (m3@example.com) please', ['3']],
  ['確認を@田中さん', ['4']],
  ['@j_doe_ knows', ['5']],
  ['@Ana Li', []],
  ['@Omarion', []],
  ['write to sales@Omar or me@omar.example', []],
  ['@omar.example and @Omar@social.example', []],
  ['https://social.example/@Omar and social.example/@Omar', []],
  ['`@Omar` and \\@Omar\n\n```\n@Omar\n```', []],
  ['[@Omar](https://example.com)', []],
])('%j mentions %j', (note, ids) => {
  expect(mentionedIn(note, people).map(({ id }) => id)).toEqual(ids)
})

test('a note that is written offline notifies once, in the bell and by mail', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await marta.goOffline()
  await marta.note(ticket, '@Omar the card ends in 4242. Can you, @Omar?')
  await marta.goOnline()
  await syncInTurn(marta, marta, omar)

  const { entries } = await omar.query('inbox.page', { page: 1, size: 10, now: server.clock() })
  expect(entries).toMatchObject([
    { notice: { key: 'ticket_mentioned' }, ticket: { id: ticket.id } },
  ])
  const mails = await mailsTo(server, 'omar@example.com')
  expect(mails).toMatchObject([{ subject: 'Marta Kowal mentioned you in ticket #1' }])
  expect(mails[0].text).not.toContain('4242')
})

test('a reply, the author and a member who may not see tickets cause no notice', async () => {
  const { server, ticket, marta } = await twoConsoles()
  await addMember(server.store, server.company, 'Ben', ['broadcasts.view'])

  await marta.note(ticket, '@Marta Kowal and @Ben')
  await marta.reply(ticket, '@Omar')
  await marta.sync()

  expect(await rowsOf(server, 'inboxItems')).toEqual([])
  expect(await subjectsFor(server, 'ben@example.com')).toEqual([])
})
