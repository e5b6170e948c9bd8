import { composerDraftKey, composerModes } from '#shared/tickets/drafts'
import { survivorOf } from '#shared/tickets/merge/links'
import type { RowReader } from '../cache/tables'
import type { Outbox } from '../outbox/outbox'

/** Nothing opens a merged ticket, so what was typed there goes on in its survivor's composer. */
export function carryDrafts(rows: RowReader, { drafts }: Outbox): void {
  for (const key of drafts.keys()) {
    const [prefix, ticketId = ''] = key.split(':')
    const mode = composerModes.find((known) => known === prefix)
    const survivor = mode && survivorOf(rows, ticketId)
    if (survivor && survivor.id !== ticketId) drafts.move(key, composerDraftKey(mode, survivor.id))
  }
}
