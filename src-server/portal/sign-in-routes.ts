import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import { emailAddress } from '#shared/text/fields'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { sendPage } from '../pages/layout'
import { linkTo, siteOf } from '../pages/site'
import { leadOn, SEE_OTHER, wantedTicket } from './destination'
import { blankForm, fieldsOf, ownFieldsOf, refusedForm } from './forms'
import { signInByToken } from './host-sign-in'
import { findLink, mailSignInLink, redeemLink } from './links'
import { endSession, startSession, visitOf } from './sessions'
import { expiredLinkPage, linkPage, linkSentPage, signInPage } from './views/sign-in'

const GONE = 410
const config = { permission: 'public' } as const
const linkRequest = z.object({ email: emailAddress })

export function signInRoutes(api: Api, store: Store): void {
  // The one form that another site may send: the host app's, with its token.
  api.post('/help', { config }, async (request, reply) =>
    signInByToken(store, await siteOf(store, request), reply, fieldsOf(request)),
  )

  api.get('/help/sign-in', { config }, async (request, reply) => {
    const site = await siteOf(store, request)
    return sendPage(reply, site, signInPage(site, blankForm()))
  })

  api.post('/help/sign-in', { config }, async (request, reply) => {
    const fields = ownFieldsOf(request, store.settings.siteUrl)
    const site = await siteOf(store, request)
    try {
      const { email } = validate(linkRequest, Object.fromEntries(fields))
      await mailSignInLink(site, { email, address: request.ip, ticketId: wantedTicket(site.query) })
      return await sendPage(reply, site, linkSentPage(site, email))
    } catch (error) {
      return sendPage(reply, site, signInPage(site, refusedForm(reply, error)))
    }
  })

  api.get('/help/link', { config }, async (request, reply) => {
    const visit = await visitOf(store, request)
    const token = visit.query.get('token') ?? ''
    const link = await findLink(visit.company, token)
    if (visit.contact && (!link || link.contactId === visit.contact.id)) {
      return leadOn(visit, reply, wantedTicket(visit.query))
    }
    if (!link) return sendPage(reply.code(GONE), visit, expiredLinkPage(visit))
    return sendPage(reply, visit, linkPage(visit, token, link.email))
  })

  api.post('/help/link', { config }, async (request, reply) => {
    const fields = ownFieldsOf(request, store.settings.siteUrl)
    const site = await siteOf(store, request)
    const ticket = wantedTicket(site.query)
    const proved = await redeemLink(site, fields.get('token') ?? '')
    if (!proved) return reply.redirect(linkTo(site, '/help/link', { ticket }), SEE_OTHER)
    await startSession(site, reply, proved)
    return leadOn(site, reply, ticket)
  })

  api.post('/help/sign-out', { config }, async (request, reply) => {
    ownFieldsOf(request, store.settings.siteUrl)
    const site = await siteOf(store, request)
    await endSession(site, reply)
    return reply.redirect(linkTo(site, '/help/sign-in', { after: 'sign-out' }), SEE_OTHER)
  })
}
