import { randomUUID } from 'node:crypto'
import { companyDefaults, newMember } from '#shared/companies/company'
import { Refusal } from '#shared/problems/problem'
import { findMutation } from '#shared/sync/mutations'
import { runRule } from '#shared/sync/run-rule'
import { tagPresets } from '#shared/tags/tag'
import { inOrder } from '#shared/tickets/message'
import { testClock } from './clock'

export const MARTA = { type: 'member', id: randomUUID(), name: 'Marta' }
export const OMAR = { type: 'member', id: randomUUID(), name: 'Omar' }
export const SHOP = { type: 'api-key', id: randomUUID(), name: 'Shop' }
export const COMPANY = {
  id: randomUUID(),
  kind: 'regular',
  name: 'Acme',
  slug: 'acme',
  ownerId: MARTA.id,
  ...companyDefaults,
  createdAt: 0,
}

/** The problems that an action is refused with; none if it goes through. */
export function refusalOf(action) {
  try {
    action()
    return []
  } catch (error) {
    if (error instanceof Refusal) return error.problems
    throw error
  }
}

/** Runs the shared rules on rows in memory: two members, the preset tags and one new ticket. */
export function ruleBench() {
  const clock = testClock()
  const stored = new Map()
  const put = (entity, row) => stored.set(`${entity}/${row.id}`, { entity, row })
  const all = (entity) => [...stored.values()].flatMap((s) => (s.entity === entity ? s.row : []))
  const source = (entity, field, value) => all(entity).filter((row) => row[field] === value)

  /** `hold` is the server's verdict. The rule is applied regardless, as a console does. */
  function run(name, args, { actor = MARTA, mutationId = randomUUID(), audienceSize = 100 } = {}) {
    const intent = findMutation(name).bind(args)
    const setting = {
      companyId: COMPANY.id,
      actor,
      mutationId,
      now: clock.advance(1000),
      madeAt: null,
    }
    const hold = runRule(source, setting, (context) =>
      intent.hold({ ...context, countAudience: () => audienceSize }),
    ).result
    const { writes, events } = runRule(source, setting, intent.apply)
    for (const { entity, id, row } of writes) {
      if (row) put(entity, row)
      else stored.delete(`${entity}/${id}`)
    }
    return { hold, writes, events }
  }

  function openTicket(fields = {}, actor = SHOP) {
    const ticketId = randomUUID()
    const contact = { newId: randomUUID(), email: 'jonas@example.com', name: 'Jonas' }
    const author = actor === SHOP ? 'contact' : 'agent'
    const opening = { messageId: randomUUID(), title: 'Refund', body: 'Charged twice', author }
    run('ticket.create', { ticketId, contact, ...opening, ...fields }, { actor })
    const act = (name, args = {}, actor = MARTA) =>
      run(`ticket.${name}`, { ticketId, messageId: randomUUID(), ...args }, { actor })
    return {
      id: ticketId,
      act,
      customerWrites: (body = 'Any news?') => act('reply', { body, author: 'contact' }, SHOP),
      row: () => source('ticket', 'id', ticketId)[0],
      messages: () => inOrder(source('message', 'ticketId', ticketId)),
      timeline: () => inOrder(source('timelineEntry', 'ticketId', ticketId)),
    }
  }

  for (const { id, name } of [MARTA, OMAR]) {
    put('member', newMember({ id, name, email: `${name}@example.com` }, 0))
  }
  put('company', COMPANY)
  const tags = {}
  tagPresets.forEach((preset, index) => {
    const tag = { ...preset, id: randomUUID(), name: preset.preset, position: index + 1 }
    put('tag', { ...tag, visible: true, createdAt: 0 })
    tags[preset.preset] = tag.id
  })

  return { run, put, all, tags, clock, openTicket, ticket: openTicket() }
}
