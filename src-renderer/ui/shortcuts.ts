import { useEventListener } from '@vueuse/core'
import { useText } from '../i18n/text'
import { offerActions } from './actions'
import { useKeyQueue } from './key-queue'

interface Keystroke {
  readonly key: string
  /** Command on a Mac, Control elsewhere. */
  readonly mod?: boolean
  readonly shift?: boolean
}

/** Every shortcut of the console, in the order of the help. The first keystroke is the one shown. */
const keystrokes = {
  palette: [{ key: 'k', mod: true }],
  search: [{ key: '/' }],
  next: [{ key: 'j' }],
  previous: [{ key: 'k' }],
  back: [{ key: 'escape' }],
  reply: [{ key: 'r' }],
  note: [{ key: 'n' }],
  send: [{ key: 'enter', mod: true }],
  sendAndResolve: [{ key: 'enter', mod: true, shift: true }],
  bold: [{ key: 'b', mod: true }],
  italic: [{ key: 'i', mod: true }],
  resolve: [{ key: 'e' }],
  assign: [{ key: 'a' }],
  assignToMe: [{ key: 'i' }],
  create: [{ key: 'c' }],
  filter: [{ key: 'f' }],
  moveLeft: [{ key: 'arrowleft', shift: true }],
  moveRight: [{ key: 'arrowright', shift: true }],
  moveTo: [{ key: '1' }, { key: '2' }, { key: '3' }, { key: '4' }],
  publish: [{ key: 'p' }],
  undo: [{ key: 'z' }],
  outbox: [{ key: 'o' }],
  help: [{ key: '?' }],
} satisfies Record<string, readonly Keystroke[]>

export type Shortcut = keyof typeof keystrokes

export const shortcuts = Object.keys(keystrokes).filter(
  (name): name is Shortcut => name in keystrokes,
)

/** They make sense only as keys. */
const UNLISTED: readonly Shortcut[] = ['palette', 'next', 'previous', 'back', 'moveTo']

const CAPTIONS: Readonly<Record<string, string>> = {
  enter: '↵',
  escape: 'Esc',
  arrowleft: '←',
  arrowright: '→',
}
const isMac = navigator.userAgent.includes('Mac')

export function captionsOf(shortcut: Shortcut): string[] {
  return keystrokes[shortcut].map(({ key, mod, shift }: Keystroke) =>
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
  return keystrokes[shortcut].some(
    ({ key, mod = false, shift = false }: Keystroke) =>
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
  if (UNLISTED.includes(shortcut)) return
  const [keys] = captionsOf(shortcut)
  const run = () => action({ key: '' })
  offerActions(() => (when() ? [{ label: t(`app.shortcut.${shortcut}`), keys, run }] : []))
}
