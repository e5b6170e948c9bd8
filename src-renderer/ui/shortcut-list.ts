import type { Permission } from '#shared/companies/permissions'

export interface Keystroke {
  readonly key: string
  /** Command on a Mac, Control elsewhere. */
  readonly mod?: boolean
  readonly shift?: boolean
}

interface Listing {
  /** The first is the one shown. */
  readonly keys: readonly Keystroke[]
  /** The sheet shows it to those who have any of these. Without them, to everyone. */
  readonly needs?: readonly Permission[]
  /** It makes sense only as a key, so the palette leaves it out. */
  readonly keyOnly?: boolean
}

const lists = ['tickets.view', 'contacts.view'] as const
const replies = ['tickets.reply'] as const
const edits = ['tickets.edit'] as const
const triages = [...replies, ...edits]
const writes = ['tickets.reply', 'broadcasts.compose', 'broadcasts.send'] as const
const plans = ['roadmap.edit'] as const

const listings = {
  palette: { keys: [{ key: 'k', mod: true }], keyOnly: true },
  search: { keys: [{ key: '/' }], needs: ['tickets.view'] },
  next: { keys: [{ key: 'j' }], needs: lists, keyOnly: true },
  previous: { keys: [{ key: 'k' }], needs: lists, keyOnly: true },
  back: { keys: [{ key: 'escape' }], keyOnly: true },
  reply: { keys: [{ key: 'r' }], needs: replies },
  note: { keys: [{ key: 'n' }], needs: replies },
  attach: { keys: [{ key: 'u' }], needs: replies },
  send: { keys: [{ key: 'enter', mod: true }], needs: ['tickets.reply', 'broadcasts.send'] },
  sendAndResolve: { keys: [{ key: 'enter', mod: true, shift: true }], needs: replies },
  bold: { keys: [{ key: 'b', mod: true }], needs: writes },
  italic: { keys: [{ key: 'i', mod: true }], needs: writes },
  resolve: { keys: [{ key: 'e' }], needs: replies },
  snooze: { keys: [{ key: 'h' }], needs: edits },
  assign: { keys: [{ key: 'a' }], needs: edits },
  assignToMe: { keys: [{ key: 'i' }], needs: edits },
  merge: { keys: [{ key: 'm' }], needs: edits },
  label: { keys: [{ key: 'l' }], needs: edits },
  priority: { keys: [{ key: 's' }], needs: edits },
  select: { keys: [{ key: 'x' }], needs: triages },
  selectAll: { keys: [{ key: 'x', shift: true }], needs: triages },
  selectDown: {
    keys: [
      { key: 'arrowdown', shift: true },
      { key: 'j', shift: true },
    ],
    needs: triages,
    keyOnly: true,
  },
  selectUp: {
    keys: [
      { key: 'arrowup', shift: true },
      { key: 'k', shift: true },
    ],
    needs: triages,
    keyOnly: true,
  },
  create: { keys: [{ key: 'c' }], needs: ['tickets.create', 'broadcasts.compose'] },
  filter: { keys: [{ key: 'f' }], needs: lists },
  moveLeft: { keys: [{ key: 'arrowleft', shift: true }], needs: plans },
  moveRight: { keys: [{ key: 'arrowright', shift: true }], needs: plans },
  moveTo: { keys: ['1', '2', '3', '4'].map((key) => ({ key })), needs: plans, keyOnly: true },
  publish: { keys: [{ key: 'p' }], needs: plans },
  undo: { keys: [{ key: 'z' }] },
  outbox: { keys: [{ key: 'o' }] },
  help: { keys: [{ key: '?' }] },
} satisfies Record<string, Listing>

export type Shortcut = keyof typeof listings

/** Every shortcut of the console, in the order of the sheet. It feeds the palette too. */
export const shortcutList: Readonly<Record<Shortcut, Listing>> = listings

export const shortcuts = Object.keys(listings).filter((name): name is Shortcut => name in listings)
