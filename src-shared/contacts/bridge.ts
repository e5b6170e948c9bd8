import { z } from 'zod'
import { takes } from '../bridge/call'
import { SEARCH_LENGTH_LIMIT } from '../search/query'
import type { TicketLink } from '../tickets/bridge'
import type { Contact } from './contact'

export const contactKinds = ['identified', 'anonymous'] as const
export const CONTACTS_PER_PAGE = 50

/** A value that makes no sense is left out, since a filter also comes from a remembered route. */
export const contactFilterSchema = z.object({
  search: z.string().max(SEARCH_LENGTH_LIMIT).catch(''),
  kind: z.enum(contactKinds).optional().catch(undefined),
  country: z.string().optional().catch(undefined),
  /** As `languageOf` writes it. */
  language: z.string().optional().catch(undefined),
  /** As `linkName` writes it. */
  segment: z.string().optional().catch(undefined),
  page: z.coerce.number().int().min(1).catch(1),
})

export type ContactFilter = z.output<typeof contactFilterSchema>

export interface ContactPage {
  readonly total: number
  /** A search found more than it lists. */
  readonly capped: boolean
  /** Some contacts are not yet in the search index. */
  readonly indexing: boolean
  /** The last page, if the one that was asked for is past the end. */
  readonly page: number
  readonly contacts: readonly Contact[]
}

export interface ContactDetail {
  readonly contact: Contact
  /** The newest first. */
  readonly tickets: readonly TicketLink[]
  /** The requests that they voted for, each dated by the vote. The latest first. */
  readonly votes: readonly TicketLink[]
  /** How many votes other contacts have given to their tickets. */
  readonly votesReceived: number
}

/** The codes that at least one contact has. */
export interface ContactOrigins {
  readonly countries: readonly string[]
  readonly languages: readonly string[]
}

export const contactQueries = {
  /** The first few contacts whose address begins with the text. */
  'contacts.suggest': takes(z.object({ text: z.string() })).gives<Contact[]>(),
  'contacts.page': takes(contactFilterSchema).gives<ContactPage>(),
  'contacts.origins': takes(z.null()).gives<ContactOrigins>(),
  'contacts.detail': takes(z.object({ id: z.string() })).gives<ContactDetail | null>(),
}
