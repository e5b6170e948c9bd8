import type { IncomingHttpHeaders } from 'node:http'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { VERSION_HEADER } from '#shared/api/versions'
import { acceptedLocales } from '../customers/languages'
import { languageInCookie } from '../languages/cookie'
import { byWeight } from './weighted'

const MEDIA_TYPE = /^\s*application\/vnd\.deskhand\.(v[^+;\s]*)\+json\b/i

/** A header in which a request can wish for something. Nothing negotiated is read another way. */
function source<Wish>(header: string, parse: (text: string | undefined) => Wish) {
  return { header, read: (headers: IncomingHttpHeaders) => parse(headers[header]?.toString()) }
}

export const sources = {
  version: source(VERSION_HEADER, (text) => (text ? [text] : [])),
  mediaTypes: source('accept', (text = '') =>
    byWeight(text).flatMap((type) => MEDIA_TYPE.exec(type)?.[1] ?? []),
  ),
  languages: source('accept-language', (text = '') => acceptedLocales(text)),
  keptLanguage: source('cookie', (text = '') => languageInCookie(text)),
  company: source(COMPANY_HEADER, (text) => text),
  token: source('authorization', (text = '') => /^Bearer +(\S+)$/i.exec(text)?.[1]),
  anonymousId: source('x-ideabug-anon-id', (text) => text),
}

/** Made from the sources, so that a cache hears of each one that is added. */
export const VARY = Object.values(sources)
  .map(({ header }) => header)
  .join(', ')
