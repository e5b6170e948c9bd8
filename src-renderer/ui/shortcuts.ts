import { useEventListener } from '@vueuse/core'
import type { Translate } from '#shared/i18n/catalog'
import { useText } from '../i18n/text'
import { offerActions } from './actions'
import { useKeyQueue } from './key-queue'
import { isKeystroke, keyOf } from './keystrokes'
import { shortcutList, shortcuts, type Keystroke, type Shortcut } from './shortcut-list'

const CAPTIONS: Readonly<Record<string, string>> = {
  enter: '↵',
  escape: 'Esc',
  arrowup: '↑',
  arrowdown: '↓',
  arrowleft: '←',
  arrowright: '→',
}
const isMac = navigator.userAgent.includes('Mac')

export function captionsOf(shortcut: Shortcut): string[] {
  const { keys, sign } = shortcutList[shortcut]
  if (sign) return [sign]
  return keys.map(({ key, mod, shift }) =>
    [mod && (isMac ? '⌘' : 'Ctrl'), shift && '⇧', CAPTIONS[key] ?? key.toUpperCase()]
      .filter(Boolean)
      .join(' '),
  )
}

/** How the palette lists a shortcut. */
export function entryOf(t: Translate, shortcut: Shortcut) {
  return {
    label: t(`app.shortcut.${shortcut}`),
    icon: shortcutList[shortcut].icon,
    keys: captionsOf(shortcut)[0],
    rank: shortcuts.indexOf(shortcut),
  }
}

function isOpen(role: 'dialog' | 'menu'): boolean {
  return document.querySelector(`[role=${role}][data-state=open]`) !== null
}

export function isShortcut(event: KeyboardEvent, shortcut: Shortcut): boolean {
  const isTyping =
    event.target instanceof Element && event.target.matches('input, textarea, select')
  return shortcutList[shortcut].keys.some((keys) => isKeystroke(event, keys, { isMac, isTyping }))
}

interface Options {
  readonly repeats?: boolean
  readonly inDialogs?: boolean
  readonly when?: () => boolean
  /** Names the selection for which it takes the key away from whatever is open. */
  readonly leadsAs?: () => string | undefined
}

/**
 * Works while the component lives and `when` holds, except under a dialog or a menu. Later keys
 * wait for it. The command palette offers it too.
 */
export function useShortcut(
  shortcut: Shortcut,
  action: (keystroke: Pick<Keystroke, 'key'>) => unknown,
  { repeats = false, inDialogs = false, when = () => true, leadsAs }: Options = {},
) {
  const t = useText()
  const { holdDuring } = useKeyQueue()
  const leads = leadsAs !== undefined

  function onKey(event: KeyboardEvent): void {
    if (!isShortcut(event, shortcut) || !when()) return
    if (isOpen('menu') || (isOpen('dialog') && !inDialogs)) return
    event.preventDefault()
    if (leads) event.stopPropagation()
    if (repeats || !event.repeat) void holdDuring(Promise.resolve(action({ key: keyOf(event) })))
  }
  useEventListener(document, 'keydown', onKey, { capture: leads })

  if (shortcutList[shortcut].keyOnly) return
  const run = () => action({ key: '' })
  offerActions(() => (when() ? [{ ...entryOf(t, shortcut), hint: leadsAs?.(), leads, run }] : []))
}
