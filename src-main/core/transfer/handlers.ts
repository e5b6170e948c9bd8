import { z } from 'zod'
import { requirePermission } from '#shared/sync/mutations'
import type { transferCommands, transferQueries } from '#shared/transfer/bridge'
import type { ImportKind } from '#shared/transfer/vocabulary'
import { grantedIn } from '../companies/granted'
import type { CommandHandlers, Context, QueryHandlers } from '../handlers'
import { contactLines, planContacts, planTickets, ticketLines } from './export-view'

function exporting({ session }: Context, kind: ImportKind) {
  const workspace = session.workspace()
  requirePermission(grantedIn(workspace) ?? [], `${kind}.export`)
  return workspace
}

export const transferQueryHandlers: QueryHandlers<typeof transferQueries> = {
  'transfer.planExport': {
    reads: [],
    run(context, view) {
      const workspace = exporting(context, view.kind)
      return view.kind === 'tickets'
        ? planTickets(workspace, view.filter)
        : planContacts(workspace, view.filter)
    },
  },

  'transfer.exportLines': {
    reads: [],
    run(context, { kind, ids, ownColumns }) {
      const { rows } = exporting(context, kind).cache
      return (kind === 'tickets' ? ticketLines : contactLines)(rows, ids, ownColumns)
    },
  },
}

export const transferCommandHandlers: CommandHandlers<typeof transferCommands> = {
  async 'transfer.sendChunk'({ session }, { id, position, data }) {
    const path = `imports/${id}/chunks/${position}`
    await session.workspace().callServer(z.unknown(), path, { method: 'PUT', data: { data } })
  },
}
