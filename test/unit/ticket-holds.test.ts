import { describe, expect, test } from 'vitest'
import { lastSeenMessageId } from '#shared/tickets/unseen'
import { MARTA, OMAR, ruleBench } from '../support/rule-bench'

describe.each(['reply', 'resolve'])('a %s', (name) => {
  function holdAfter(meanwhile) {
    const { ticket } = ruleBench()
    const seen = lastSeenMessageId(ticket.messages(), MARTA.id)
    meanwhile(ticket)
    return ticket.act(name, { body: 'Done', lastSeenMessageId: seen }).hold?.code
  }

  test('is held if the contact has written since', () => {
    expect(holdAfter((ticket) => ticket.customerWrites())).toBe('conversation-moved')
  })

  test('is held if a colleague has replied since', () => {
    const reply = (ticket) => ticket.act('reply', { body: 'On it' }, OMAR)
    expect(holdAfter(reply)).toBe('conversation-moved')
  })

  test("is not held by a note, an edit or the author's own reply", () => {
    const hold = holdAfter((ticket) => {
      ticket.act('addNote', { body: 'A regular' }, OMAR)
      ticket.act('setPriority', { priority: 'high' }, OMAR)
      ticket.act('reply', { body: 'One moment' })
    })
    expect(hold).toBeUndefined()
  })

  test('is never held if it names no message, as from an integration', () => {
    expect(ruleBench().ticket.act(name, { body: 'Done' }).hold).toBeUndefined()
  })
})

test('resolving what a colleague has answered and resolved is not held', () => {
  const { ticket } = ruleBench()
  const seen = lastSeenMessageId(ticket.messages(), MARTA.id)
  ticket.act('reply', { body: 'Done', resolve: true }, OMAR)

  expect(ticket.act('resolve', { lastSeenMessageId: seen })).toMatchObject({
    hold: undefined,
    writes: [],
  })
})
