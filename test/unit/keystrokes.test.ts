import { expect, test } from 'vitest'
import { isKeystroke } from '../../src-renderer/ui/keystrokes'
import { shortcutList, shortcuts } from '../../src-renderer/ui/shortcut-list'

const PLAIN = { shiftKey: false, ctrlKey: false, metaKey: false, altKey: false, isComposing: false }
const SHIFT = { shiftKey: true }

function fired(key, code, held = {}, setting = {}) {
  const press = { ...PLAIN, key, code, ...held }
  return shortcuts.filter((name) =>
    shortcutList[name].keys.some((keys) =>
      isKeystroke(press, keys, { isMac: false, isTyping: false, ...setting }),
    ),
  )
}

test.each([
  ['Ukrainian', 'у', 'KeyE', {}, 'resolve'],
  ['Ukrainian', 'Ч', 'KeyX', SHIFT, 'selectAll'],
  ['Ukrainian', 'л', 'KeyK', { ctrlKey: true }, 'palette'],
  ['Ukrainian', '.', 'Slash', {}, 'search'],
  ['Ukrainian', ',', 'Slash', SHIFT, 'help'],
  ['Ukrainian', '?', 'Digit7', SHIFT, 'help'],
  ['Greek', 'ζ', 'KeyZ', {}, 'undo'],
  ['Hebrew', 'ך', 'KeyL', {}, 'label'],
  ['Hebrew', '/', 'KeyQ', {}, 'search'],
  ['Arabic', 'ظ', 'Slash', {}, 'search'],
  ['Arabic', '؟', 'Slash', SHIFT, 'help'],
  ['Persian', '۲', 'Digit2', {}, 'moveTo'],
  ['Thai', '่', 'KeyJ', {}, 'next'],
  ['Thai', 'ฦ', 'Slash', SHIFT, 'help'],
  ['Hindi', 'े', 'KeyS', {}, 'priority'],
  ['German', 'z', 'KeyY', {}, 'undo'],
  ['German', '/', 'Digit7', SHIFT, 'search'],
  ['Dvorak', 'z', 'Slash', {}, 'undo'],
  ['Brazilian', '/', 'KeyQ', { ctrlKey: true, altKey: true }, 'search'],
  ['American, with Caps Lock', 'E', 'KeyE', {}, 'resolve'],
])('%s: %s on %s is a shortcut', (_layout, key, code, held, shortcut) => {
  expect(fired(key, code, held)).toEqual([shortcut])
})

test('a Latin layout keeps its own letters and signs', () => {
  expect(fired('-', 'Slash')).toEqual([])
  expect(fired('ę', 'KeyE', { ctrlKey: true, altKey: true })).toEqual([])
})

test('the system’s own combinations are left alone', () => {
  expect(fired('e', 'KeyE', { ctrlKey: true }, { isMac: true })).toEqual([])
  expect(fired('l', 'KeyL', { metaKey: true })).toEqual([])
  expect(fired('1', 'Digit1', { altKey: true })).toEqual([])
})

const everyKeystroke = shortcuts.flatMap((name) => shortcutList[name].keys)
const heldFor = ({ mod = false, shift = false }) => ({ ctrlKey: mod, shiftKey: shift })

test('no two shortcuts share a keystroke', () => {
  expect(everyKeystroke.filter((one) => fired(one.key, '', heldFor(one)).length !== 1)).toEqual([])
})

test('in a field, only those with Control fire', () => {
  const fires = (one) => fired(one.key, '', heldFor(one), { isTyping: true }).length > 0
  expect(everyKeystroke.filter(fires)).toEqual(everyKeystroke.filter(({ mod }) => mod))
})

test('none fires while an input method is composing', () => {
  const fires = (one) => fired(one.key, '', { ...heldFor(one), isComposing: true })
  expect(everyKeystroke.flatMap(fires)).toEqual([])
  expect(fired('Process', 'KeyE')).toEqual([])
})
