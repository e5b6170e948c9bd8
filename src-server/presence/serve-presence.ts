import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { reportSchema, type Presence } from '#shared/presence/presence'
import type { CompanyStore, Store } from '../database/store'
import { colleaguesAtWork } from '../demo/presence/colleagues-at-work'
import { callerOf, type Api } from '../http/access'
import { createBoard } from './board'

const relayedSchema = z.object({
  nodeId: z.string(),
  companyId: z.string(),
  userId: z.string(),
  report: reportSchema,
})

export interface PresenceSource {
  readonly read: (companyId: string) => readonly Presence[]
  readonly onChange: (listener: (companyId: string) => void) => void
}

/** Takes consoles' reports and passes them to the other nodes. No table is written. */
export function servePresence(api: Api, { engine, clock, log }: Store): PresenceSource {
  const nodeId = randomUUID()
  const listeners = new Set<(companyId: string) => void>()
  const board = createBoard(clock, (companyId) => listeners.forEach((tell) => tell(companyId)))

  const stopListening = engine.hearRelayed((message) => {
    try {
      const { companyId, userId, report, ...from } = relayedSchema.parse(JSON.parse(message))
      if (from.nodeId !== nodeId) board.note(companyId, userId, report)
    } catch (error) {
      log.warn(error, 'could not read what another node says of presence')
    }
  })
  api.addHook('onClose', async () => {
    board.close()
    await stopListening()
  })

  /** What someone has said of themselves stands. */
  async function stageColleagues(company: CompanyStore, visitorId: string): Promise<void> {
    for (const colleague of await colleaguesAtWork(company, visitorId)) {
      const isTyping = board
        .read(company.id)
        .some(({ userId, activity }) => userId === colleague.userId && activity !== 'viewing')
      if (!isTyping) board.note(company.id, colleague.userId, colleague)
    }
  }

  api.post(
    '/api/v2/sync/presence',
    { config: { permission: 'tickets.view' }, logLevel: 'warn', schema: { body: reportSchema } },
    async (request, reply) => {
      const { company, user } = callerOf(request)
      // An API key is nobody's colleague.
      if (user) {
        const news = { nodeId, companyId: company.id, userId: user.id, report: request.body }
        board.note(company.id, user.id, request.body)
        await engine.relay(JSON.stringify(news))
        await stageColleagues(company, user.id)
      }
      return reply.code(204).send()
    },
  )

  return { read: board.read, onChange: (listener) => listeners.add(listener) }
}
