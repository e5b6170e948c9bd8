import compress from '@fastify/compress'
import helmet from '@fastify/helmet'
import Fastify, { type FastifyBaseLogger } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import type { z } from 'zod'
import { Refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { accountRoutes } from '../accounts/routes'
import { contactRoutes } from '../contacts/routes'
import { readIdentity } from '../database/identity'
import type { Store } from '../database/store'
import { syncRoutes } from '../sync/routes'
import { ticketRoutes } from '../tickets/routes'
import { guardRoutes, type Api } from './access'
import { answerError, answerNotFound } from './problems'
import { hangUpWhenClosing } from './shutdown'

/** Room for the largest push: a batch of 500 kB, and one more message of full length. */
const BODY_LIMIT = 4 * 1024 * 1024

function validatorFor({ schema }: { schema: z.ZodType }) {
  return (input: unknown) => {
    try {
      return { value: validate(schema, input) }
    } catch (error) {
      if (error instanceof Refusal) return { error }
      throw error
    }
  }
}

export async function createApi(
  store: Store,
  trustedProxies: readonly string[] = [],
): Promise<Api> {
  const log: FastifyBaseLogger = store.log
  const api = Fastify({
    loggerInstance: log,
    bodyLimit: BODY_LIMIT,
    trustProxy: [...trustedProxies],
    // An external id of 255 characters, each of them percent-encoded.
    routerOptions: { maxParamLength: 2400 },
    frameworkErrors: answerError,
  }).withTypeProvider<ZodTypeProvider>()
  api.setValidatorCompiler(validatorFor)
  api.setErrorHandler(answerError)
  api.setNotFoundHandler(answerNotFound)
  await api.register(helmet)
  await api.register(compress, { encodings: ['gzip'], zlibOptions: { level: 1 } })
  hangUpWhenClosing(api)
  guardRoutes(api, store)

  api.get('/up', { config: { permission: 'public' }, logLevel: 'warn' }, async () => {
    await readIdentity(store)
    return { status: 'ok' }
  })
  accountRoutes(api, store)
  syncRoutes(api, store)
  ticketRoutes(api)
  contactRoutes(api)
  return api
}
