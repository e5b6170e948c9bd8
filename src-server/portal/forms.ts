import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Attachment } from '#shared/attachments/attachment'
import { refusal, type Problem } from '#shared/problems/problem'
import type { Api } from '../http/access'
import { explainError } from '../http/problems'

/** What was typed, and why it was not accepted. */
export interface Form {
  readonly values: URLSearchParams
  readonly problems: readonly Problem[]
  /** Those that did arrive. */
  readonly files?: readonly Attachment[]
}

export const blankForm = (): Form => ({ values: new URLSearchParams(), problems: [] })

export function acceptForms(api: Api): void {
  api.addContentTypeParser<string>(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, body, done) => done(null, new URLSearchParams(body)),
  )
}

export function fieldsOf({ body }: FastifyRequest): URLSearchParams {
  return body instanceof URLSearchParams ? body : new URLSearchParams()
}

/** A request with neither header is not a browser's, so nobody else's cookie can be in it. */
function isOwnForm({ headers, host }: FastifyRequest, siteUrl: string): boolean {
  const { origin, 'sec-fetch-site': fetchSite } = headers
  if (fetchSite !== undefined) return fetchSite === 'same-origin' || fetchSite === 'none'
  // On plain http, browsers send only the origin.
  if (origin === undefined) return true
  return URL.canParse(origin) && [host, new URL(siteUrl).host].includes(new URL(origin).host)
}

export function requireOwnForm(request: FastifyRequest, siteUrl: string): void {
  if (!isOwnForm(request, siteUrl)) throw refusal('forbidden', { params: { permission: '' } })
}

/** The fields of a form that was sent from one of our own pages. */
export function ownFieldsOf(request: FastifyRequest, siteUrl: string): URLSearchParams {
  requireOwnForm(request, siteUrl)
  return fieldsOf(request)
}

/** Sets the answer's status. Whatever went wrong, the form goes back with its text. */
export function refusedForm(reply: FastifyReply, error: unknown): Form {
  const { status, errors } = explainError(error, reply.request, reply)
  reply.code(status)
  return { values: fieldsOf(reply.request), problems: errors }
}
