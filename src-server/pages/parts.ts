import { icon, type IconName } from './icons'
import { html, type Content } from './markup'
import { linkTo, type Site } from './site'

type Tone = 'plain' | 'accent' | 'warning' | 'danger'

export const chip = (text: Content, tone: Tone = 'plain') =>
  html`<span class="chip ${tone}">${text}</span>`

export const backLink = (href: string, text: string) =>
  html`<a class="back" href="${href}">${icon('back')}${text}</a>`

export function callout(tone: Tone, name: IconName, text: Content) {
  return html`<div class="callout ${tone}" role="${tone === 'danger' ? 'alert' : 'note'}">
    ${icon(name)}
    <p>${text}</p>
  </div>`
}

export function heading(title: string, lead: Content, action?: Content) {
  return html`<div class="heading">
    <div>
      <h1>${title}</h1>
      <p class="muted">${lead}</p>
    </div>
    ${action}
  </div>`
}

export function emptyState(name: IconName, title: string, text: string) {
  return html`<div class="empty">
    <span class="emblem">${icon(name)}</span>
    <h2>${title}</h2>
    <p class="muted">${text}</p>
  </div>`
}

/** A page that says or asks one thing. */
export function panel(name: IconName, title: string, text: string, rest?: Content) {
  return html`<div class="panel">
    <span class="emblem">${icon(name)}</span>
    <h1>${title}</h1>
    <p class="muted">${text}</p>
    ${rest}
  </div>`
}

export function initialOf(name: string): string {
  const [first] = new Intl.Segmenter().segment(name.trim())
  return first?.segment.toUpperCase() ?? ''
}

export function pager(site: Site, path: string, page: number, hasMore: boolean) {
  const href = (to: number) => linkTo(site, path, { page: to === 1 ? undefined : to })
  const { t } = site
  if (page === 1 && !hasMore) return null
  return html`<nav class="pager" aria-label="${t('pages.pager.label')}">
    ${page > 1 && html`<a class="button" rel="prev" href="${href(page - 1)}">${icon('back')}${t('pages.pager.previous')}</a>`}
    <span class="muted">${t('pages.pager.page', { page })}</span>
    ${hasMore && html`<a class="button" rel="next" href="${href(page + 1)}">${t('pages.pager.next')}${icon('forward')}</a>`}
  </nav>`
}
