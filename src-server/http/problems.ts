import { STATUS_CODES } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { createTranslator } from '#shared/i18n/translate'
import {
  describeProblem,
  isProblemCode,
  refusal,
  Refusal,
  type Problem,
  type ProblemCode,
} from '#shared/problems/problem'
import type { Store } from '../database/store'
import { languageOfCaller } from '../languages/negotiate'

const INVALID_INPUT = 422
const statuses: Partial<Record<ProblemCode, number>> = {
  'api-version-required': 400,
  'unsupported-api-version': 400,
  unauthenticated: 401,
  'wrong-credentials': 401,
  forbidden: 403,
  'no-membership': 403,
  'operators-only': 403,
  'owner-only': 403,
  'user-deleted': 403,
  'user-blocked': 403,
  'owner-blocked': 403,
  'permission-lacking': 403,
  'registration-closed': 403,
  'first-payment-required': 402,
  'payment-expired': 402,
  'user-not-found': 404,
  'role-not-found': 404,
  'member-not-found': 404,
  'invitation-not-found': 404,
  'api-key-not-found': 404,
  'device-not-found': 404,
  'payment-not-found': 404,
  'invitation-expired': 410,
  'link-expired': 410,
  'role-in-use': 409,
  'owner-stays': 409,
  'already-member': 409,
  'member-outranks': 403,
  'last-operator': 409,
  'not-for-platform': 409,
  'no-default-company': 404,
  'invitation-lapsed': 410,
  'invitation-for-other': 403,
  'email-registered': 409,
  'payment-settled': 409,
  'operator-protected': 409,
  'user-owns-company': 409,
  'cannot-speak-for-contact': 403,
  'no-such-route': 404,
  'ticket-not-found': 404,
  'attachment-not-found': 404,
  'attachment-too-large': 413,
  'uploads-full': 507,
  'contact-not-found': 404,
  'broadcast-not-found': 404,
  'log-not-found': 404,
  'job-not-found': 404,
  'notification-not-found': 404,
  unidentified: 401,
  'invalid-token': 401,
  'company-not-found': 404,
  'no-company': 404,
  'broadcast-not-sent': 409,
  'broadcast-withdrawn': 409,
  'broadcast-ongoing': 409,
  'public-key-not-found': 404,
  'too-many-public-keys': 409,
  'import-not-found': 404,
  'import-started': 409,
  'import-not-ready': 409,
  'upload-incomplete': 409,
  'email-taken': 409,
  'contact-is-user': 409,
  'ticket-locked': 409,
  'conversation-moved': 409,
  'too-many-attempts': 429,
  unexpected: 500,
  'translation-not-configured': 409,
  'translation-limit-reached': 409,
  'translation-quota-spent': 409,
  'translation-damaged': 502,
  'translation-key-refused': 502,
  'translation-unavailable': 503,
  'captcha-unavailable': 503,
}

export function statusOf(problem?: Problem): number {
  if (!problem || !isProblemCode(problem.code)) return INVALID_INPUT
  return statuses[problem.code] ?? INVALID_INPUT
}

function refusalFor(error: unknown, request: FastifyRequest): [Refusal, status: number] {
  if (error instanceof Refusal) return [error, statusOf(error.problems[0])]
  if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) {
    return [
      refusal('malformed-request', { params: { reason: error.message } }),
      Number(error.statusCode),
    ]
  }
  request.log.error(error)
  return [refusal('server-failure', { params: { requestId: request.id } }), 500]
}

/** Sets the headers that the error calls for. `errors` has one entry for each field at fault. */
export function explainError(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  language?: string,
) {
  const t = createTranslator(language)
  const [{ problems }, status] = refusalFor(error, request)
  if (status === 401) reply.header('www-authenticate', 'Bearer')
  if (status === 429) reply.header('retry-after', Number(problems[0]?.params?.minutes) * 60)
  const errors = problems.map((problem) => ({ ...problem, detail: describeProblem(t, problem) }))
  return {
    status,
    code: problems[0]?.code,
    detail: errors.map(({ detail }) => detail).join(' '),
    errors,
  }
}

/** The same for an answer of the API, with `detail` in the caller's language. */
export async function explainToCaller(store: Store, error: unknown, reply: FastifyReply) {
  const language = await languageOfCaller(store, reply.request)
  return explainError(error, reply.request, reply.header('content-language', language), language)
}

/** Answers with an RFC 9457 document. */
export async function answerError(
  store: Store,
  error: unknown,
  reply: FastifyReply,
): Promise<void> {
  const explained = await explainToCaller(store, error, reply)
  void reply
    .code(explained.status)
    .type('application/problem+json')
    .send({ type: 'about:blank', title: STATUS_CODES[explained.status], ...explained })
}
