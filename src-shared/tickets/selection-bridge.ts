import { z } from 'zod'
import { takes } from '../bridge/call'
import { ticketFilterSchema } from './views'

export const selectionQueries = {
  /** All that a list matches, also beyond what a search shows; or the part between two tickets. */
  'selection.ids': takes(
    z.object({ filter: ticketFilterSchema, between: z.tuple([z.string(), z.string()]).optional() }),
  ).gives<string[]>(),
  /** The `seenVersion` of a ticket that is selected now. */
  'selection.version': takes(z.null()).gives<number | null>(),
}
