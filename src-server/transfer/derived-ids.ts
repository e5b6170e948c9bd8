import { v5 } from 'uuid'
import { beside, placedAt } from '#shared/sync/ids'
import type { SourceValue } from './reading/row'
import { looseKey } from './reading/words'

// Changing this, or what goes into an id, would make a repeated import add everything again.
const NAMESPACE = '6b1c7c0e-52f4-4d0b-9a55-3f0d8c6e41a7'

function derive(...parts: unknown[]): string {
  return v5(Buffer.from(JSON.stringify(parts)), NAMESPACE)
}

/** The contact is part of it, because every helpdesk has a ticket 1. */
export function ticketIdFromSource(sourceId: string, contact: string): string {
  const hashed = derive('ticket', sourceId, contact)
  // Most sources number their tickets, and list them in that order.
  return /^\d{1,14}$/.test(sourceId) ? placedAt(Number(sourceId), hashed) : hashed
}

/** The order of the columns, the spelling of headers and empty columns make no difference. */
export function idFromContent(values: readonly SourceValue[]): string {
  const filled = values.filter(({ value }) => value !== '')
  return derive('row', filled.map(({ name, value }) => `${looseKey(name)}\0${value}`).sort())
}

export function messageIdAt(ticketId: string, position: number): string {
  return beside(ticketId, derive('message', ticketId, position))
}

/** For sources that know their people by name alone. */
export function contactIdFromName(name: string): string {
  return derive('contact', name)
}

/** For sources that know their people only by a number of their own. */
export function contactIdFromSource(sourceId: string): string {
  return derive('requester', sourceId)
}
