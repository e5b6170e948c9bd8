import { useEventListener } from '@vueuse/core'
import { useText } from '../i18n/text'
import { offerActions } from './actions'
import { useKeyQueue } from './key-queue'
import { shortcutList, type Keystroke, type Shortcut } from './shortcut-list'

const CAPTIONS: Readonly<Record<string, string>> = {
  enter: '↵',
  escape: 'Esc',
  arrowleft: '←',
  arrowright: '→',
}
const isMac = navigator.userAgent.includes('Mac')

export function captionsOf(shortcut: Shortcut): string[] {
  return shortcutList[shortcut].keys.map(({ key, mod, shift }) =>
    [mod && (isMac ? '⌘' : 'Ctrl'), shift && '⇧', CAPTIONS[key] ?? key.toUpperCase()]
      .filter(Boolean)
      .join(' '),
  )
}

/** On a layout without Latin letters, a key means what it would on an American one. */
function keyOf({ key, code }: KeyboardEvent): string {
  const isOtherScript = /^\P{sc=Latin}$/u.test(key) && /\p{L}/u.test(key)
  return (isOtherScript ? code.replace('Key', '') : key).toLowerCase()
}

function isOpen(role: 'dialog' | 'menu'): boolean {
  return document.querySelector(`[role=${role}][data-state=open]`) !== null
}

export function isShortcut(event: KeyboardEvent, shortcut: Shortcut): boolean {
  if (event.isComposing || event.altKey) return false
  const isTyping =
    event.target instanceof Element && event.target.matches('input, textarea, select')
  return shortcutList[shortcut].keys.some(
    ({ key, mod = false, shift = false }) =>
      keyOf(event) === key &&
      (isMac ? event.metaKey : event.ctrlKey) === mod &&
      // Many layouts need Shift to type a symbol at all.
      (event.shiftKey === shift || !/[a-z]/.test(key)) &&
      (mod || !isTyping),
  )
}

/**
 * Works while the component lives and `when` holds, except under a dialog or a menu. Later keys
 * wait for it. The command palette offers it too.
 */
export function useShortcut(
  shortcut: Shortcut,
  action: (keystroke: Pick<Keystroke, 'key'>) => unknown,
  { repeats = false, inDialogs = false, when = (): boolean => true } = {},
) {
  const t = useText()
  const { holdDuring } = useKeyQueue()
  useEventListener(document, 'keydown', (event) => {
    if (isOpen('menu') || (isOpen('dialog') && !inDialogs)) return
    if (!isShortcut(event, shortcut) || !when()) return
    event.preventDefault()
    if (repeats || !event.repeat) void holdDuring(Promise.resolve(action(event)))
  })
  if (shortcutList[shortcut].keyOnly) return
  const [keys] = captionsOf(shortcut)
  const run = () => action({ key: '' })
  offerActions(() => (when() ? [{ label: t(`app.shortcut.${shortcut}`), keys, run }] : []))
}
