import type { Unread } from '../contract'
import { sheetOf } from '../dom'
import { createBell } from './bell'
import type { Options } from './options'
import pulse from './pulse.css?inline'
import type { BellWords } from './words'

const find = (wanted: string | Element) =>
  typeof wanted === 'string' ? (document.querySelector(wanted) ?? undefined) : wanted

function markTrigger(trigger: Element, count: number): void {
  trigger.classList.toggle('ideabug-has-unread', count > 0)
  trigger.setAttribute('data-ideabug-unread', String(count))
  for (const counter of trigger.querySelectorAll('[data-ideabug-unread-count]')) {
    counter.textContent = String(count)
    counter.toggleAttribute('hidden', !count)
    counter.ariaHidden = String(!count)
  }
}

interface Look {
  readonly unread: Unread
  readonly isOpen: boolean
  readonly words: BellWords
}

/** What opens the panel: the site's own button, or else our bell. */
export function createAnchor(
  options: Options,
  look: () => Look,
  toggle: () => void,
  onGone: () => void,
) {
  const bell = createBell(toggle)
  const pulseSheet = sheetOf(pulse)
  let current: Element | undefined

  function onTriggerClick(event: Event) {
    event.preventDefault()
    toggle()
  }

  function paint(): void {
    const { unread, isOpen, words } = look()
    if (!current) return
    current.ariaHasPopup = 'dialog'
    current.ariaExpanded = String(isOpen)
    if (current === bell.control) bell.paint(unread.count, words, options)
    else markTrigger(current, unread.count)
  }

  function mount(): void {
    const { trigger, targetElement } = options
    const place = find(trigger ?? targetElement ?? 'body')
    current?.removeEventListener('click', onTriggerClick)
    if (trigger || bell.root.parentNode !== place) bell.root.remove()
    current = trigger ? place : place && bell.control
    if (trigger) {
      current?.addEventListener('click', onTriggerClick)
      if (!document.adoptedStyleSheets.includes(pulseSheet))
        document.adoptedStyleSheets.push(pulseSheet)
    } else if (!bell.root.parentNode) place?.append(bell.root)
    paint()
  }

  // An app may render the place late, or replace it as it navigates.
  const observer = new MutationObserver(() => {
    if (current?.isConnected) return
    if (current) onGone()
    mount()
  })

  return {
    element: () => current,
    paint,
    mount(): void {
      mount()
      observer.observe(document, { childList: true, subtree: true })
    },
  }
}
