import { z } from 'zod'
import { takes } from '../bridge/call'
import { reportSchema, type Presence } from './presence'

export const presenceQueries = {
  /** Where the user's colleagues are. Empty while offline. */
  'presence.list': takes(z.null()).gives<readonly Presence[]>(),
}

export const presenceCommands = {
  /** Never queued: a report that cannot be delivered now is worth nothing later. */
  'presence.report': takes(reportSchema).gives(),
}
