import { Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { findRows } from '../../../src-server/sync/row-codec'
import { exportTickets } from '../../../src-server/tickets/export/export-tickets'
import { statisticsBench } from '../../support/statistics'
import { csv, testDesk } from '../transfer/desk'
import { LENA, twoTickets } from './support'

async function exported({ company }, format) {
  let text = ''
  const output = new Writable({
    write(chunk, _, done) {
      text += chunk
      done()
    },
  })
  await exportTickets(company, format, output)
  return text
}

/** A contact's id is the one thing that another company makes anew. */
const portable = (ticket) => ({ ...ticket, contact: { ...ticket.contact, id: undefined } })

test('merged and linked tickets import again unchanged, and a sheet has each once', async () => {
  const { server, marta, old, kept, open, merge, level } = await twoTickets()
  const other = await open('Hers', 'From Lena', { contact: LENA })
  await level()
  await merge(marta, old, kept)
  await merge(marta, other, kept)
  await marta.sync()
  const lines = await exported(server, 'jsonl')
  const elsewhere = await testDesk()

  expect((await elsewhere.import(lines)).code).toBe(0)

  const tickets = await elsewhere.tickets()
  expect(tickets.map(portable)).toEqual(
    lines
      .trim()
      .split('\n')
      .map((line) => portable(JSON.parse(line))),
  )
  expect(tickets).toMatchObject([
    { merged_into_id: kept.id, messages: [] },
    { messages: [{ body: 'kept 1' }, { body: 'old 1' }] },
    { duplicate_of_id: kept.id },
  ])
  expect(await exported(server, 'csv')).not.toContain('Invoice')
})

test('a Fider duplicate is linked to the post with that number and title', async () => {
  const desk = await testDesk()

  await desk.import(
    csv(
      'number,title,created_by,votes_count,status,original_number,original_title',
      '3,Night theme,Bo,0,duplicate,1,Dark mode',
      '2,Export,Al,0,duplicate,1,A post of another board',
      '1,Dark mode,Cy,4,open,,',
    ),
  )

  const tickets = await desk.tickets()
  expect(tickets.map((ticket) => ticket.duplicate_of_id)).toEqual([null, null, tickets[0].id])
})

test('statistics count two merged tickets as one, answered from the earlier question', async () => {
  const { server, db, change, reply, settle } = await statisticsBench()
  const old = await server.openTicket()
  server.clock.advance(5 * MINUTE)
  await reply(old)
  server.clock.advance(5 * MINUTE)
  const kept = await server.openTicket()
  await settle()

  await change('ticket.merge', { ticketId: kept.id, duplicateId: old.id })
  await settle()

  const ids = (await db.selectFrom('dailyStatistics').select('id').execute()).map(({ id }) => id)
  expect(await findRows(db, 'dailyStatistics', 'id', ids)).toMatchObject([
    { backlogChange: 1, work: [{ created: 1, resolved: 0 }, { firstReplies: [5 * MINUTE] }] },
  ])
})
