import { z } from 'zod'
import { takes } from '../bridge/call'
import type { TicketPlace } from './ticket-link'

export interface IncomingLink {
  /** Null for a link that names no ticket. */
  readonly place: TicketPlace | null
}

export const linkQueries = {
  'link.incoming': takes(z.null()).gives<IncomingLink | null>(),
}

export const linkCommands = {
  /** The link waits until a window can follow it: through a start, a sign-in or the lock. */
  'link.receive': takes(z.object({ link: z.string() })).gives(),
  'link.dismiss': takes(z.null()).gives(),
}
