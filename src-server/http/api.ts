import { randomUUID } from 'node:crypto'
import compress from '@fastify/compress'
import Fastify, { type FastifyBaseLogger, type FastifyReply, type FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import helmet from 'helmet'
import type { z } from 'zod'
import { nestsTooDeep, tooDeep } from '#shared/problems/nesting'
import { refusal, Refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { allowCustomerOrigins } from '../customers/cors'
import { readIdentity } from '../database/identity'
import type { Store } from '../database/store'
import { RequestLog } from '../diagnostics/request-log'
import { features } from '../features'
import { answerWithPage, isPageRequest } from '../pages/error-page'
import { rememberOrigin } from '../origin/origin'
import { guardRoutes, type Api } from './access'
import { serveOpenApi } from './openapi/route'
import { answerError } from './problems'
import { hangUpWhenClosing } from './shutdown'
import { createVersioning } from './versions/versioning'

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

/** Many clients name the content type on every request, also on one that has no body. */
function readJsonBodies(api: Api): void {
  const parse = api.getDefaultJsonParser('error', 'error')
  api.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => {
      if (body === '' && !request.routeOptions.schema?.body) done(null)
      else {
        void parse(request, body, (error, value: unknown) =>
          done(nestsTooDeep(value) ? tooDeep() : error, value),
        )
      }
    },
  )
}

/** A person gets a page, and a program a problem document. */
function failureAnswerer(store: Store) {
  return (error: unknown, request: FastifyRequest, reply: FastifyReply): void => {
    if (isPageRequest(request)) void answerWithPage(store, error, request, reply)
    else void answerError(store, error, reply)
  }
}

export async function createApi(store: Store): Promise<Api> {
  const log: FastifyBaseLogger = store.log
  const answerFailure = failureAnswerer(store)
  const versioning = createVersioning(store.settings.versions)
  const api = Fastify({
    rewriteUrl: versioning.rewriteUrl,
    loggerInstance: log,
    logController: new RequestLog(),
    genReqId: () => randomUUID(),
    bodyLimit: BODY_LIMIT,
    trustProxy: store.settings.trustedProxies,
    // An external id of 255 characters, each of them percent-encoded.
    routerOptions: { maxParamLength: 2400 },
    frameworkErrors: answerFailure,
  }).withTypeProvider<ZodTypeProvider>()
  api.setValidatorCompiler(validatorFor)
  api.setErrorHandler(answerFailure)
  api.setNotFoundHandler((request, reply) =>
    answerFailure(refusal('no-such-route'), request, reply),
  )
  api.addHook('onRequest', rememberOrigin)
  api.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id)
    done()
  })
  readJsonBodies(api)
  // Not Fastify's plugin, which works out the same headers anew for each request.
  const addSecurityHeaders = helmet()
  api.addHook('onRequest', ({ raw }, reply, done) =>
    addSecurityHeaders(raw, reply.raw, () => done()),
  )
  await api.register(compress, { encodings: ['gzip'], zlibOptions: { level: 1 } })
  hangUpWhenClosing(api)
  await allowCustomerOrigins(api, store, versioning.isForCustomers)
  versioning.attach(api)
  guardRoutes(api, store)

  api.get('/up', { config: { permission: 'public' }, logLevel: 'warn' }, async () => {
    await readIdentity(store)
    return { status: 'ok' }
  })
  serveOpenApi(api)
  for (const feature of features) await feature.routes?.(api, store)
  return api
}
