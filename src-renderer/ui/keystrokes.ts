import type { Keystroke } from './shortcut-list'

/** What a key event tells. */
interface KeyPress {
  readonly key: string
  readonly code: string
  readonly shiftKey: boolean
  readonly ctrlKey: boolean
  readonly metaKey: boolean
  readonly altKey: boolean
  readonly isComposing: boolean
}

/** Letters, vowel signs and digits of other scripts, and the Arabic question mark. */
const OTHER_SCRIPT = /[^\p{sc=Latin}\p{sc=Common}]|؟/u

/** On a layout without Latin letters, a key means what it would on an American one. */
export function keyOf({ key, code, shiftKey }: KeyPress): string {
  // Cyrillic and Hebrew layouts have their full stop and comma there.
  const isForeign = OTHER_SCRIPT.test(key) || (code === 'Slash' && ['.', ','].includes(key))
  if (!isForeign) return key.toLowerCase()
  if (code === 'Slash') return shiftKey ? '?' : '/'
  return code.replace(/^(Key|Digit)/, '').toLowerCase()
}

export function isKeystroke(
  press: KeyPress,
  { key, mod = false, shift = false }: Keystroke,
  { isMac, isTyping }: { readonly isMac: boolean; readonly isTyping: boolean },
): boolean {
  if (press.isComposing || (isTyping && !mod) || keyOf(press) !== key) return false
  const { ctrlKey, metaKey, altKey, shiftKey } = press
  // Many layouts need Shift for a symbol, and some AltGr, which Windows reports as Control and Alt.
  if (!mod && !/[a-z]/.test(key)) return !metaKey && ctrlKey === altKey
  const [modKey, otherKey] = isMac ? [metaKey, ctrlKey] : [ctrlKey, metaKey]
  return modKey === mod && shiftKey === shift && !otherKey && !altKey
}
