import type { Loader } from '../contract'
import { element, isolated, sheetOf } from '../dom'
import controls from './styles/controls.css?inline'
import files from './styles/files.css?inline'
import frame from './styles/frame.css?inline'
import lists from './styles/lists.css?inline'
import prose from './styles/prose.css?inline'

const WIDTH = 360
const HEIGHT = 520
const GAP = 8
/** As in frame.css. */
const PHONE = '(max-width: 480px), (max-height: 420px)'

const within = (value: number, most: number) => Math.max(GAP, Math.min(value, most - GAP))

/** Below the anchor or above it, towards the middle of the window, and never outside. */
function placeNear(anchor?: Element): string {
  const width = Math.min(innerWidth, document.documentElement.clientWidth)
  const box = anchor?.getBoundingClientRect() ?? new DOMRect(width - 20, innerHeight - 12)
  const left = box.left > width / 2 ? box.right - WIDTH : box.left
  const top = box.top > innerHeight / 2 ? box.top - GAP - HEIGHT : box.bottom + GAP
  return `.panel{--left:${within(left, width - WIDTH)}px;--top:${within(top, innerHeight - HEIGHT)}px}`
}

function wrapFocus(dialog: HTMLElement, event: KeyboardEvent): void {
  const controls = dialog.querySelectorAll<HTMLElement>('a, button, input, textarea, [tabindex]')
  const stops = [...controls].filter((stop) => stop.tabIndex >= 0 && stop.offsetParent)
  if (event.shiftKey) stops.reverse()
  if (event.target !== stops.at(-1)) return
  event.preventDefault()
  stops[0]?.focus()
}

/** The box on the page. It is not in the top layer, where it would cover a captcha's challenge. */
export function createFrame(loader: Loader) {
  const dialog = element('div', { class: 'panel', role: 'dialog', tabindex: -1, hidden: true })
  const placement = sheetOf('')
  const root = isolated(dialog, sheetOf(frame + controls + lists + prose + files), placement)
  let opener: Element | null | undefined
  let shownAt = 0

  function place(): void {
    if (dialog.hidden) return
    placement.replaceSync(placeNear(loader.anchor()))
    dialog.ariaModal = String(matchMedia(PHONE).matches)
  }

  function hold(): void {
    shownAt = performance.now()
  }

  addEventListener('resize', place)
  addEventListener('scroll', place, { passive: true })
  document.addEventListener('click', (event) => {
    const isOutside = !event
      .composedPath()
      .some((node) => node === root || node === loader.anchor())
    // A click that began earlier is the one that called `open()`.
    if (!dialog.hidden && isOutside && event.timeStamp > shownAt) loader.close()
  })
  dialog.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !event.isComposing) loader.close()
    if (event.key === 'Tab') wrapFocus(dialog, event)
  })
  // The page cannot see that these come from a text field, and would take them for its shortcuts.
  for (const name of ['keydown', 'keypress', 'keyup']) {
    dialog.addEventListener(name, (event) => event.stopPropagation())
  }

  return {
    dialog,
    hold,
    show(): void {
      if (dialog.hidden)
        opener = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement
      if (!root.isConnected) document.body.append(root)
      dialog.dataset.theme = loader.theme() ?? ''
      dialog.hidden = false
      hold()
      place()
    },
    hide(): void {
      const hadFocus = document.activeElement === root
      dialog.hidden = true
      const successor = opener === document.body ? loader.anchor() : opener
      if (hadFocus && successor instanceof HTMLElement) successor.focus()
    },
  }
}
