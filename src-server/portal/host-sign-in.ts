import type { FastifyReply } from 'fastify'
import { Refusal } from '#shared/problems/problem'
import { trustedKeys } from '../customers/company-keys'
import { verifyHostToken } from '../customers/host-token'
import { identifiedContact } from '../customers/identified'
import type { Store } from '../database/store'
import { linkTo, type Site } from '../pages/site'
import { leadOn, SEE_OTHER, wantedTicket } from './destination'
import { startSession } from './sessions'

/** Trades the host app's token for a session. Good or bad, it leaves the address bar at once. */
export async function signInByToken(
  store: Store,
  site: Site,
  reply: FastifyReply,
  fields: URLSearchParams,
) {
  const ticket = wantedTicket(fields)
  try {
    const keys = await trustedKeys(store, site.company.id)
    const token = await verifyHostToken(fields.get('token') ?? '', keys, store.clock())
    const { id: contactId } = await identifiedContact(site.company, token, null)
    await startSession(site, reply, {
      contactId,
      provedField: 'externalId',
      provedValue: token.externalId,
    })
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    reply.log.warn({ problems: error.problems }, 'a token for the help pages was refused')
    return reply.redirect(linkTo(site, '/help/sign-in', { ticket, after: 'refusal' }), SEE_OTHER)
  }
  return leadOn(site, reply, ticket)
}
