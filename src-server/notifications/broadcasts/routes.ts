import { z } from 'zod'
import type { Broadcast } from '#shared/notifications/broadcast'
import { refusal } from '#shared/problems/problem'
import type { Caller } from '../../accounts/caller'
import type { CompanyDatabase } from '../../database/company-scope'
import { callerOf, type Api } from '../../http/access'
import { mutationFor } from '../../sync/request-mutation'
import { findRow } from '../../sync/row-codec'
import { countReceipts } from './count-receipts'
import { broadcastBody, presentBroadcast } from './rest-shape'

const PATH = '/api/v2/broadcasts'
const params = z.object({ id: z.string() })

async function readBroadcast(db: CompanyDatabase, id: string): Promise<Broadcast> {
  const broadcast =
    z.uuid().safeParse(id).success && (await findRow(db, 'broadcast', id.toLowerCase()))
  if (!broadcast) throw refusal('broadcast-not-found')
  return broadcast
}

/** The figures are counted here and now, where the console's come from a roll-up. */
async function showBroadcast({ company: { db, clock } }: Caller, id: string) {
  const broadcast = await readBroadcast(db, id)
  return { ...presentBroadcast(broadcast, clock()), ...(await countReceipts(db, broadcast.number)) }
}

export function broadcastRoutes(api: Api): void {
  api.post(
    PATH,
    { config: { permission: 'broadcasts.compose' }, schema: { body: broadcastBody } },
    async (request, reply) => {
      const caller = callerOf(request)
      const mutation = mutationFor(request)
      const broadcastId = mutation.newId('broadcast')
      await mutation.run('broadcast.create', { ...request.body, broadcastId, complete: true })
      const created = await showBroadcast(caller, broadcastId)
      return reply.code(201).header('location', `${PATH}/${broadcastId}`).send(created)
    },
  )

  api.get(
    `${PATH}/:id`,
    { config: { permission: 'broadcasts.view' }, schema: { params } },
    (request) => showBroadcast(callerOf(request), request.params.id),
  )

  for (const action of ['send', 'resend', 'withdraw'] as const) {
    api.post(
      `${PATH}/:id/${action}`,
      { config: { permission: 'broadcasts.send' }, schema: { params } },
      async (request) => {
        const caller = callerOf(request)
        const { id } = await readBroadcast(caller.company.db, request.params.id)
        await mutationFor(request).run(`broadcast.${action}`, { broadcastId: id })
        return showBroadcast(caller, id)
      },
    )
  }
}
