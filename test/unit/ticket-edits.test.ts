import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { OMAR, refusalOf, ruleBench } from '../support/rule-bench'

test('of two edits to one field the later wins, and the timeline shows both', () => {
  const { ticket } = ruleBench()

  ticket.act('setPriority', { priority: 'high' })
  ticket.act('setPriority', { priority: 'low' }, OMAR)

  expect(ticket.row().priority).toBe('low')
  expect(ticket.timeline()).toMatchObject([
    { before: 'standard', after: 'high', actorName: 'Marta' },
    { before: 'high', after: 'low', actorName: 'Omar' },
  ])
})

test('a ticket can be assigned to a member, to nobody, and not to a stranger', () => {
  const { ticket } = ruleBench()

  ticket.act('assign', { assigneeId: OMAR.id })
  ticket.act('assign', { assigneeId: null })

  expect(ticket.timeline().map(({ after }) => after)).toEqual([OMAR.id, null])
  expect(refusalOf(() => ticket.act('assign', { assigneeId: randomUUID() }))).toEqual([
    { code: 'member-not-found' },
  ])
})

test('an edited opening message is the preview only while it is the latest', () => {
  const { ticket } = ruleBench()
  ticket.act('addNote', { body: 'Has a card number in it' })

  ticket.act('editOpening', { body: 'Redacted' })
  expect(ticket.row().preview).toBe('Redacted')
  expect(ticket.timeline()).toMatchObject([{ field: 'opening', before: 'Charged twice' }])

  ticket.customerWrites('Hello?')
  ticket.act('editOpening', { body: 'Redacted again' })
  expect(ticket.row().preview).toBe('Hello?')
})

test("the preview drops an agent's Markdown marks and keeps a contact's text as typed", () => {
  const { ticket } = ruleBench()
  const body = '**Done**, see\n[the invoice](https://example.com/1)'

  ticket.act('reply', { body })
  expect(ticket.row().preview).toBe('Done, see the invoice')

  ticket.customerWrites(body)
  expect(ticket.row().preview).toBe(body.replace('\n', ' '))
})

test('a preview that is cut inside an emoji is still well-formed text', () => {
  const { ticket } = ruleBench()

  ticket.customerWrites(`a${'😀'.repeat(200)}`)

  expect(ticket.row().preview.isWellFormed()).toBe(true)
})

test('an address leads to the contact who has it, however it is typed', () => {
  const { openTicket, ticket, all } = ruleBench()

  const second = openTicket({ contact: { newId: randomUUID(), email: ' JONAS@example.com ' } })

  expect(second.row()).toMatchObject({ contactId: ticket.row().contactId, contactName: 'Jonas' })
  expect(all('contact')).toHaveLength(1)
})

test.each(['reply', 'addNote'])(
  "%s with the id of another ticket's message is refused, not silently dropped",
  (name) => {
    const { openTicket, ticket } = ruleBench()
    const messageId = openTicket().messages()[0].id

    expect(refusalOf(() => ticket.act(name, { messageId, body: 'Hello' }))).toEqual([
      { code: 'id-taken', field: 'messageId' },
    ])
  },
)
