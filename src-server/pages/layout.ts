import type { FastifyReply } from 'fastify'
import { ownNameOf } from '#shared/i18n/locales'
import { catalogLanguage, catalogLanguages } from '#shared/i18n/translate'
import { languageCookie } from '../languages/cookie'
import { STYLESHEET_PATH } from './assets'
import { html, type Content } from './markup'
import { initialOf } from './parts'
import type { Reader } from './reader'
import { linkTo, type Site } from './site'

const SECTIONS = ['changelog', 'roadmap', 'help'] as const

export interface Page {
  readonly title: string
  readonly section?: (typeof SECTIONS)[number]
  readonly isWide?: boolean
  readonly head?: Content
  readonly main: Content
  /** Whether it has images and a script from this server. */
  readonly hasOwnSources?: boolean
  /** Where the scripts, styles and frames of a captcha may come from. */
  readonly foreignSources?: string
}

/** It takes the place of helmet's, which would send a page on plain http to https for its styles. */
function contentPolicy({ foreignSources, hasOwnSources }: Page): string {
  const foreign = ['frame-src', 'connect-src']
  const own = hasOwnSources ? " 'self'" : ''
  const scripts = `${foreignSources ?? ''}${own}`.trim()
  return [
    "default-src 'none'",
    `style-src 'self'${foreignSources ? ` ${foreignSources}` : ''}`,
    "font-src 'self'",
    `img-src data:${own}`,
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
    ...(scripts ? [`script-src ${scripts}`] : []),
    ...(foreignSources ? foreign.map((directive) => `${directive} ${foreignSources}`) : []),
  ].join('; ')
}

function masthead(site: Site, { section }: Page) {
  const { t, details } = site
  const links = SECTIONS.filter((name) => name !== 'changelog' || site.hasChangelog).map(
    (name) =>
      html`<a href="${linkTo(site, `/${name}`)}" aria-current="${String(name === section)}"
        >${t(`pages.sections.${name}`)}</a
      >`,
  )
  return html`<header class="masthead">
    <a class="skip button" href="#content">${t('pages.skip')}</a>
    <a class="brand" href="${linkTo(site, site.hasChangelog ? '/changelog' : '/help')}">
      <span class="avatar accent" aria-hidden="true">${initialOf(details.name)}</span>
      <bdi>${details.name}</bdi>
    </a>
    <nav aria-label="${t('pages.sections.label')}">${links}</nav>
  </header>`
}

function languageMenu({ t, query, locale }: Reader) {
  const links = catalogLanguages.map((language) => {
    const search = new URLSearchParams(query)
    search.set('lang', language)
    const isCurrent = String(language === catalogLanguage(locale))
    return html`<a
      href="?${search.toString()}"
      lang="${language}"
      rel="nofollow"
      aria-current="${isCurrent}"
      >${ownNameOf(language)}</a
    >`
  })
  return html`<footer><nav aria-label="${t('pages.language')}">${links}</nav></footer>`
}

export function sendPage(reply: FastifyReply, reader: Reader | Site, page: Page): FastifyReply {
  const site = 'details' in reader ? reader : undefined
  // Following a link away from a form's answer would lose what was typed.
  const offersLanguages = reply.request.method !== 'POST'
  const document = html`<!doctype html>
    <html lang="${reader.locale}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>${page.title}${site && ` · ${site.details.name}`}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="${reader.root}${STYLESHEET_PATH}" />
        ${page.head}
      </head>
      <body>
        ${site && masthead(site, page)}
        <main id="content" class="${page.isWide ? 'wide' : 'narrow'}">${page.main}</main>
        ${offersLanguages && languageMenu(reader)}
      </body>
    </html>`
  if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-cache')
  if (reader.chosenLocale === reader.locale)
    reply.header('set-cookie', languageCookie(reader.locale, reader.root))
  return reply
    .type('text/html; charset=utf-8')
    .headers({
      'content-security-policy': contentPolicy(page),
      vary: 'accept-language, cookie',
      // With none at all, a browser hides the origin of our own forms too.
      'referrer-policy': 'same-origin',
    })
    .send(document.source)
}
