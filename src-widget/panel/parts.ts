import { button, element, icon, type Child } from '../dom'
import { outlines } from './icons'
import type { Context, Route } from './view'

export const scrolling = (...children: Child[]) => element('div', { class: 'scroll' }, ...children)

export const chip = (tone: 'plain' | 'accent' | 'warning', text: string) =>
  element('span', { class: `chip ${tone}` }, text)

export const note = (outline: string, text: string) =>
  element('p', { class: 'note' }, icon(outline), text)

export const outsideLink = (href: string, className: string, ...children: Child[]) =>
  element(
    'a',
    { href, class: className, target: '_blank', rel: 'noopener noreferrer' },
    ...children,
  )

export function timeAgo({ ago, locale }: Context, time: string): HTMLElement {
  const title = new Date(time).toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short' })
  return element('time', { datetime: time, title }, ago(time))
}

export function emptyState(outline: string, title: string, hint: string, action?: Element) {
  const heading = element('h2', {}, title)
  return element('div', { class: 'empty' }, icon(outline), heading, element('p', {}, hint), action)
}

export function backBar({ go }: Context, label: string, route: Route, ...more: Child[]) {
  const back = button({ class: 'quiet' }, () => go(route), icon(outlines.back), label)
  return element('div', { class: 'bar' }, back, ...more)
}

/** The only markup that the widget inserts: `content` and `body_html`, which the server made safe. */
export function serverHtml(html: string): HTMLElement {
  const prose = element('div', { class: 'prose', dir: 'auto' })
  prose.innerHTML = html
  return prose
}
