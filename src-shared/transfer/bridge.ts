import { z } from 'zod'
import { takes } from '../bridge/call'
import { contactFilterSchema } from '../contacts/bridge'
import { ticketFilterSchema } from '../tickets/views'
import { chunkSchema } from './endpoints'
import { importKinds } from './vocabulary'

export const LINES_PER_CALL = 500

const viewSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('tickets'), filter: ticketFilterSchema }),
  z.object({ kind: z.literal('contacts'), filter: contactFilterSchema }),
])

export type ExportedView = z.output<typeof viewSchema>

/** A list as it was at one moment, so that a change during its export shifts no row. */
export interface ExportPlan {
  readonly ids: readonly string[]
  /** A search found more than it lists. */
  readonly capped: boolean
  /** The kept columns of the tickets, or the company's segments. */
  readonly ownColumns: string[]
  readonly head: string
}

export const transferQueries = {
  'transfer.planExport': takes(viewSchema).gives<ExportPlan>(),
  'transfer.exportLines': takes(
    z.object({
      kind: z.enum(importKinds),
      ids: z.array(z.string()).max(LINES_PER_CALL),
      ownColumns: z.array(z.string()),
    }),
  ).gives<string>(),
}

export const transferCommands = {
  /** Unlike `server.call`, it does not wait for a sync after each of a file's many chunks. */
  'transfer.sendChunk': takes(chunkSchema).gives(),
}
