import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { Contact } from '#shared/contacts/contact'
import { DAY, HOUR, SECOND } from '#shared/time/clock'
import { hashToken } from '../accounts/tokens'
import { noteVisit } from '../customers/visits'
import type { Store } from '../database/store'
import { readerOf } from '../pages/reader'
import { siteOf, type Site } from '../pages/site'
import { findRow } from '../sync/row-codec'
import { reworded } from '../wording/reworded'
import { wantedTicket } from './destination'
import { expiringToken } from './expiry'
import { keepChosenLanguage } from './keep-language'
import type { PortalTables } from './tables'

/** The host app can send its user here again at any time, while a link costs a visit to a mailbox. */
const LIFETIME = { externalId: 12 * HOUR, email: 7 * DAY, ticket: 7 * DAY }

export type Proof = Omit<PortalTables['portalSessions'], 'tokenHash' | 'expiresAt'>

/** A company's help pages, and whoever is signed in to them. */
export type Visit = Site & { readonly contact: Contact | undefined }
export type SignedIn = Site & { readonly contact: Contact }

export const isSignedIn = (visit: Visit): visit is SignedIn => visit.contact !== undefined

/** A name for each company, not a path, since the default company has two. */
const cookieName = ({ details }: Site) => `deskhand_help_${details.id}`

function cookieOptions({ company, root }: Site) {
  const secure = company.settings.siteUrl.startsWith('https:')
  // Strict would leave out the cookie when someone arrives from their mail or the host app.
  return { path: root || '/', httpOnly: true, sameSite: 'lax', secure } as const
}

/** The conversation that the page shows, or that a mailed link leads to. */
function ticketOfPage(
  { query }: Site,
  { routeOptions, params }: FastifyRequest,
): string | undefined {
  if (routeOptions.url?.endsWith('/help/link')) return wantedTicket(query)
  return z.object({ id: z.string().optional() }).parse(params).id
}

async function contactOf(site: Site, request: FastifyRequest): Promise<Contact | undefined> {
  const { db, clock } = site.company
  const token = request.cookies[cookieName(site)]
  if (!token) return undefined
  const session = await db
    .selectFrom('portalSessions')
    .select(['contactId', 'provedField', 'provedValue'])
    .where('tokenHash', '=', hashToken(token))
    .where('expiresAt', '>', clock())
    .executeTakeFirst()
  const named = ticketOfPage(site, request)
  // A session for one conversation is no session on any other page.
  if (session?.provedField === 'ticket' && session.provedValue !== named) return undefined
  return session && findRow(db, 'contact', session.contactId)
}

export async function visitOf(store: Store, request: FastifyRequest): Promise<Visit> {
  const site = await siteOf(store, request)
  const contact = await contactOf(site, request)
  if (!contact) return { ...site, contact }
  const { timeZone, defaultLocale: companyLocale } = site.details
  await noteVisit(site.company, contact, timeZone)
  await keepChosenLanguage(site, request, contact)
  const reader = await readerOf(request, store, { contactLocale: contact.locale, companyLocale })
  return { ...site, ...reworded(reader, site.overrides), contact }
}

async function forgetSession(site: Site, request: FastifyRequest): Promise<void> {
  const token = request.cookies[cookieName(site)]
  if (!token) return
  await site.company.db
    .deleteFrom('portalSessions')
    .where('tokenHash', '=', hashToken(token))
    .execute()
}

/** It takes the place of any session that this browser had. */
export async function startSession(site: Site, reply: FastifyReply, proof: Proof): Promise<void> {
  const { db, clock } = site.company
  const lifetime = LIFETIME[proof.provedField]
  await forgetSession(site, reply.request)
  const { token, columns } = await expiringToken(db, clock() + lifetime)
  await db
    .insertInto('portalSessions')
    .values({ ...proof, ...columns })
    .execute()
  reply.setCookie(cookieName(site), token, { ...cookieOptions(site), maxAge: lifetime / SECOND })
}

export async function endSession(site: Site, reply: FastifyReply): Promise<void> {
  await forgetSession(site, reply.request)
  reply.clearCookie(cookieName(site), cookieOptions(site))
}
