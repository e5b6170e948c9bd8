import type { FastifyRequest } from 'fastify'
import { PLATFORM } from '#shared/companies/platform'
import { Refusal, type Problem } from '#shared/problems/problem'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { statusOf } from '../http/problems'
import { isRepeatedRefusal } from './repeats'

const FOR_LACK_OF_RIGHTS = [402, 403]
/** A console calls these by itself, so a refusal says nothing of what its user tried. */
const BACKGROUND = /^\/api\/v2\/sync\/(?!push)/

/** Only someone who is known gets an entry, so a stranger cannot fill the log. */
function whoAsked(store: Store, { caller, session }: FastifyRequest) {
  return (
    caller ?? (session && { actor: actorOf(session.user), company: store.company(PLATFORM.id) })
  )
}

async function recordRefusal(store: Store, request: FastifyRequest, { code, params }: Problem) {
  const asker = whoAsked(store, request)
  const route = request.routeOptions.url ?? ''
  if (!asker || BACKGROUND.test(route)) return
  const { actor, company } = asker
  const refused = { actorId: actor.id, code, method: request.method, route }
  if (await isRepeatedRefusal(company.db, refused, store.clock())) return
  await company.write(actor, ({ emit }) => {
    emit({ type: 'request.refused', code, permission: params?.permission?.toString() ?? null })
    return Promise.resolve()
  })
}

export function watchRefusals(api: Api, store: Store): void {
  api.addHook('onError', async (request, _reply, error: unknown) => {
    const problem = error instanceof Refusal ? error.problems[0] : undefined
    if (!problem || !FOR_LACK_OF_RIGHTS.includes(statusOf(problem))) return
    await recordRefusal(store, request, problem).catch((failure: unknown) => {
      request.log.error(failure, 'could not record a refusal')
    })
  })
}
