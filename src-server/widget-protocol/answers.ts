import { STATUS_CODES } from 'node:http'
import type { FastifyReply } from 'fastify'
import { refusal } from '#shared/problems/problem'
import type { Visitor } from '../customers/visitor'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { explainToCaller } from '../http/problems'

export const V1 = '/api/v1'

/** The protocol has two shapes of error, and these have the short one. */
const SHORT_ERRORS = ['not-votable', 'captcha-failed']

async function answerError(store: Store, error: unknown, reply: FastifyReply) {
  const { status, errors, detail } = await explainToCaller(store, error, reply)
  const isLong = [400, 404, 422].includes(status) && !SHORT_ERRORS.includes(errors[0]?.code ?? '')
  const title = STATUS_CODES[status]
  const body = isLong
    ? { errors: errors.map((entry) => ({ status: String(status), title, detail: entry.detail })) }
    : { error: detail }
  return reply.code(status).send(body)
}

function identityHeaders({ contact, anonymousId }: Visitor) {
  return {
    'x-ideabug-contact-id': Number(contact.number),
    'x-ideabug-opted-out': String(contact.muted),
    // Empty tells the widget to forget its id.
    'x-ideabug-anonymous-id': anonymousId ?? '',
  }
}

/** Gives the scope's routes the errors and the headers of ideabug's protocol. */
export function answerAsIdeabug(scope: Api, store: Store): void {
  scope.setErrorHandler((error, _request, reply) => answerError(store, error, reply))
  void scope.register(
    (v1, _options, done) => {
      v1.setNotFoundHandler((_request, reply) =>
        answerError(store, refusal('no-such-route'), reply),
      )
      done()
    },
    { prefix: V1 },
  )
  scope.addHook('onSend', (request, reply, _payload, done) => {
    if (request.visitor) reply.headers(identityHeaders(request.visitor))
    done()
  })
}
