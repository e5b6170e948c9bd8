import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { nextTick } from 'vue'
import { insertText } from './text/insert-text'

const EDITING_KEYS = ['Enter', 'Backspace', 'Escape', 'ArrowUp', 'ArrowDown']

function isText({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // Windows reports AltGr as Control and Alt together.
  return /^.$/u.test(key) && !metaKey && (!ctrlKey || altKey)
}

/** A key that the page makes up has no effect on a field, so the typing is done for it. */
function replay(event: KeyboardEvent): void {
  const target = document.activeElement ?? document.body
  if (!target.dispatchEvent(new KeyboardEvent('keydown', event))) return
  if (!target.matches('input, textarea')) return
  if (isText(event)) insertText(event.key)
  else if (event.key === 'Backspace') insertText(null)
  else if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) insertText('\n')
}

/**
 * A practised agent types "e", "r" and an answer without waiting to see the next ticket. While the
 * screen is changing, keys are therefore kept, and then played in order. Otherwise they would
 * reach the ticket that is leaving, or a sentence would run as so many shortcuts.
 */
export const useKeyQueue = defineStore('key-queue', () => {
  const changes: Promise<unknown>[] = []
  const keys: KeyboardEvent[] = []
  let isHolding = false

  async function drain(): Promise<void> {
    isHolding = true
    while (changes.length + keys.length > 0) {
      const key = changes.length === 0 ? keys.shift() : undefined
      if (key) replay(key)
      await Promise.all(changes.splice(0))
      // Rendering may begin a further change.
      await nextTick()
    }
    isHolding = false
  }

  function keep(event: KeyboardEvent): void {
    if (!isHolding || !event.isTrusted || event.isComposing) return
    if (!isText(event) && !EDITING_KEYS.includes(event.key)) return
    event.preventDefault()
    event.stopImmediatePropagation()
    // A key that is held down must not run on after it has been let go.
    if (!event.repeat) keys.push(event)
  }
  useEventListener(window, 'keydown', keep, { capture: true })

  return {
    holdDuring<Result>(change: Promise<Result>): Promise<Result> {
      changes.push(Promise.allSettled([change]))
      if (!isHolding) void drain()
      return change
    },
  }
})
