/** Those by which a shortcut acts, and by which a dialog closes or takes the focus back. */
const KEPT_FROM_THE_PAGE = ['keydown', 'pointerdown', 'focusin', 'focusout'] as const

/**
 * While the lock screen shows, no listener hears these events; the browser still types and clicks.
 * It must be called before anything else listens on the window.
 */
export function shieldLockedPage(): void {
  function keep(event: Event): void {
    if (!document.querySelector('dialog[data-lock][open]')) return
    event.stopImmediatePropagation()
    if (event instanceof KeyboardEvent && event.key === 'Escape') event.preventDefault()
  }
  for (const type of KEPT_FROM_THE_PAGE) window.addEventListener(type, keep, { capture: true })
}
