import type { FastifyReply, FastifyRequest } from 'fastify'
import { Refusal } from '#shared/problems/problem'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { answerWithPage } from '../pages/error-page'
import type { IconName } from '../pages/icons'
import { sendPage, type Page } from '../pages/layout'
import type { Content } from '../pages/markup'
import { panel } from '../pages/parts'
import { readerOf, type Reader } from '../pages/reader'
import { acceptForms, blankForm, ownFieldsOf, refusedForm, type Form } from '../portal/forms'
import { explain } from './page-form'

export interface PageVisit extends Reader {
  /** The `?token=` of the link that led here, or nothing. The log leaves it out. */
  readonly token: string
  /** The network address that the visitor came from. */
  readonly address: string
  /** Blank, unless it has just been refused. */
  readonly form: Form
}

/** A page about a user's account, outside any company's site. Its form posts to its own address. */
interface AccountPage {
  readonly path: string
  /** Only reads, so a mail scanner does not use a link up. A refusal takes the page's place. */
  show(visit: PageVisit): Promise<Page>
  /** Gives the page that follows. After a refusal, `show` draws the form again. */
  submit(visit: PageVisit, values: Record<string, string>): Promise<Page>
}

export function panelPage(icon: IconName, title: string, text: string, rest?: Content): Page {
  return { title, main: panel(icon, title, text, rest) }
}

async function visitOf(store: Store, request: FastifyRequest): Promise<PageVisit> {
  const reader = await readerOf(request, store)
  const token = reader.query.get('token') ?? ''
  return { ...reader, token, address: request.ip, form: blankForm() }
}

async function show(page: AccountPage, visit: PageVisit, reply: FastifyReply): Promise<Page> {
  try {
    return await page.show(visit)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const reasons = refusedForm(reply, error).problems.map((problem) => explain(visit, problem))
    return panelPage('alert', visit.t('security.unusableLink'), reasons.join(' '))
  }
}

export async function serveAccountPage(api: Api, store: Store, page: AccountPage): Promise<void> {
  const options = { config: { permission: 'public' } } as const
  await api.register((scope: Api, _options, done) => {
    acceptForms(scope)
    scope.setErrorHandler((error, request, reply) => answerWithPage(store, error, request, reply))
    scope.addHook('onRequest', (_request, reply, next) => {
      reply.headers({ 'cache-control': 'no-store', 'x-robots-tag': 'noindex' })
      next()
    })

    scope.get(page.path, options, async (request, reply) => {
      const visit = await visitOf(store, request)
      return sendPage(reply, visit, await show(page, visit, reply))
    })

    scope.post(page.path, options, async (request, reply) => {
      const values = Object.fromEntries(ownFieldsOf(request, store.settings.siteUrl))
      const visit = await visitOf(store, request)
      const next = await page
        .submit(visit, values)
        .catch((error: unknown) => show(page, { ...visit, form: refusedForm(reply, error) }, reply))
      return sendPage(reply, visit, next)
    })
    done()
  })
}
