import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Store } from '../database/store'
import { explainError } from '../http/problems'
import { sendPage } from './layout'
import { html } from './markup'
import { panel } from './parts'
import { readerOf } from './reader'
import { linkTo, siteOf } from './site'

/** By path, since a 404 and a malformed address have no route to say so. */
const PAGE_PATH =
  /^(?:\/c\/(?<slug>[^/?]+))?(?:\/?(?:\?|$)|\/(?:changelog|roadmap|features|help)(?:[/.?]|$))/
const TRAILING_SLASH = /(?<=\w)\/(?=\?|$)/

export const isPageRequest = ({ url }: FastifyRequest) => PAGE_PATH.test(url)

function kindOf(status: number, code: string | undefined) {
  if (code === 'ticket-not-found') return 'noTicket'
  if (status === 404) return 'notFound'
  if (status === 403) return 'foreignForm'
  return status < 500 ? 'unreadable' : 'failure'
}

export async function answerWithPage(
  store: Store,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  const { url } = request
  const { status, code } = explainError(error, request, reply)
  // The company may be unknown, or the database the very thing that failed.
  const site = await siteOf(store, request, PAGE_PATH.exec(url)?.groups?.slug).catch(() => null)
  const reader = site ?? (await readerOf(request, store))
  reply.headers({ 'cache-control': 'no-store', 'x-robots-tag': 'noindex' })
  if (status === 404 && TRAILING_SLASH.test(url)) {
    return reply.redirect(reader.root + url.replace(TRAILING_SLASH, ''), 308)
  }
  const { t } = reader
  const kind = kindOf(status, code)
  const title = t(`pages.errors.${kind}.title`)
  const text = t(`pages.errors.${kind}.text`, { requestId: request.id })
  const onward =
    site && html`<a class="button" href="${linkTo(site, '/help')}">${t('pages.errors.onward')}</a>`
  return sendPage(reply.code(status), reader, { title, main: panel('alert', title, text, onward) })
}
