import cookie from '@fastify/cookie'
import { DAY, SECOND } from '#shared/time/clock'

const NAME = 'deskhand_language'
const LIFETIME = 365 * DAY

// Not through the plugin's hooks, which a request that fails early never reaches.
export const languageInCookie = (header: string): string | undefined => cookie.parse(header)[NAME]

/** A value for `Set-Cookie`. */
export const languageCookie = (locale: string, root: string): string =>
  cookie.serialize(NAME, locale, {
    path: root || '/',
    maxAge: LIFETIME / SECOND,
    httpOnly: true,
    sameSite: 'lax',
  })
