import { button, element, icon, isolated, sheetOf } from '../dom'
import css from './bell.css?inline'
import type { Options } from './options'
import type { BellWords } from './words'

const OUTLINE = 'M6 8a6 6 0 0 1 12 0c0 7 3 9 3 9H3s3-2 3-9M10.3 21a2 2 0 0 0 3.4 0'
const NOTICE_TIME = 6000

export function createBell(onClick: () => void) {
  const badge = element('span', { hidden: true })
  const control = button({}, onClick, icon(OUTLINE), badge)
  return {
    root: isolated(control, sheetOf(css)),
    control,
    paint(count: number, { language, bell }: BellWords, { theme, targetElement }: Options): void {
      badge.hidden = !count
      badge.textContent = count > 99 ? '99+' : String(count)
      control.lang = language
      control.ariaLabel = count ? bell.unread.replace('{count}', String(count)) : bell.label
      control.className = targetElement ? '' : 'floating'
      control.dataset.theme = theme ?? ''
    },
  }
}

/** Answers a click when the panel itself cannot be loaded. */
export function sayUnavailable({ language, bell }: BellWords, { theme }: Options): void {
  const attributes = { role: 'alert', class: 'floating', lang: language, 'data-theme': theme }
  const root = isolated(element('p', attributes, bell.unavailable), sheetOf(css))
  document.body.append(root)
  setTimeout(() => root.remove(), NOTICE_TIME)
}
