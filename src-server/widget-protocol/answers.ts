import { STATUS_CODES } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { refusal } from '#shared/problems/problem'
import type { Visitor } from '../customers/visitor'
import type { Api } from '../http/access'
import { explainError } from '../http/problems'

export const V1 = '/api/v1'

/** The protocol has two shapes of error, and these have the short one. */
const SHORT_ERRORS = ['not-votable', 'captcha-failed']

function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, errors, detail } = explainError(error, request, reply)
  const isLong = [400, 404, 422].includes(status) && !SHORT_ERRORS.includes(errors[0]?.code ?? '')
  const title = STATUS_CODES[status]
  const body = isLong
    ? { errors: errors.map((entry) => ({ status: String(status), title, detail: entry.detail })) }
    : { error: detail }
  void reply.code(status).send(body)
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
export function answerAsIdeabug(scope: Api): void {
  scope.setErrorHandler(answerError)
  void scope.register(
    (v1, _options, done) => {
      v1.setNotFoundHandler((request, reply) =>
        answerError(refusal('no-such-route'), request, reply),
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
