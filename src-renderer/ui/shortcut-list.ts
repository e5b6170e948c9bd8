import {
  AlarmClock,
  ArrowLeft,
  ArrowRight,
  ArrowUpDown,
  AtSign,
  Bold,
  Check,
  CheckCheck,
  Globe,
  Italic,
  Keyboard,
  ListChecks,
  ListFilter,
  Merge,
  MessageSquareText,
  Paperclip,
  Reply,
  Search,
  Send,
  SquareCheck,
  SquarePen,
  StickyNote,
  Tag,
  Undo2,
  Upload,
  User,
  UserCheck,
} from '@lucide/vue'
import type { Component } from 'vue'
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
  /** In place of a key: a character that is typed into a message, on whatever key it is. */
  readonly sign?: string
  readonly icon?: Component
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

const ticket = {
  reply: { keys: [{ key: 'r' }], icon: Reply, needs: replies },
  note: { keys: [{ key: 'n' }], icon: StickyNote, needs: replies },
  resolve: { keys: [{ key: 'e' }], icon: Check, needs: replies },
  snooze: { keys: [{ key: 'h' }], icon: AlarmClock, needs: edits },
  assign: { keys: [{ key: 'a' }], icon: User, needs: edits },
  assignToMe: { keys: [{ key: 'i' }], icon: UserCheck, needs: edits },
  label: { keys: [{ key: 'l' }], icon: Tag, needs: edits },
  priority: { keys: [{ key: 's' }], icon: ArrowUpDown, needs: edits },
  merge: { keys: [{ key: 'm' }], icon: Merge, needs: edits },
  attach: { keys: [{ key: 'u' }], icon: Paperclip, needs: replies },
} satisfies Record<string, Listing>

const writing = {
  send: {
    keys: [{ key: 'enter', mod: true }],
    icon: Send,
    needs: ['tickets.reply', 'broadcasts.send'],
  },
  sendAndResolve: {
    keys: [{ key: 'enter', mod: true, shift: true }],
    icon: CheckCheck,
    needs: replies,
  },
  takeBack: { keys: [{ key: 'z', mod: true }], needs: replies, keyOnly: true },
  savedReply: { keys: [], sign: '/', icon: MessageSquareText, needs: replies },
  mention: { keys: [], sign: '@', icon: AtSign, needs: replies },
  bold: { keys: [{ key: 'b', mod: true }], icon: Bold, needs: writes },
  italic: { keys: [{ key: 'i', mod: true }], icon: Italic, needs: writes },
} satisfies Record<string, Listing>

const roadmap = {
  moveLeft: { keys: [{ key: 'arrowleft', shift: true }], icon: ArrowLeft, needs: plans },
  moveRight: { keys: [{ key: 'arrowright', shift: true }], icon: ArrowRight, needs: plans },
  moveTo: { keys: ['1', '2', '3', '4'].map((key) => ({ key })), needs: plans, keyOnly: true },
  publish: { keys: [{ key: 'p' }], icon: Globe, needs: plans },
} satisfies Record<string, Listing>

const list = {
  next: { keys: [{ key: 'j' }], needs: lists, keyOnly: true },
  previous: { keys: [{ key: 'k' }], needs: lists, keyOnly: true },
  back: { keys: [{ key: 'escape' }], keyOnly: true },
  create: {
    keys: [{ key: 'c' }],
    icon: SquarePen,
    needs: ['tickets.create', 'broadcasts.compose'],
  },
  filter: { keys: [{ key: 'f' }], icon: ListFilter, needs: [...lists, 'activity.view'] },
  select: { keys: [{ key: 'x' }], icon: SquareCheck, needs: triages },
  selectAll: { keys: [{ key: 'x', shift: true }], icon: ListChecks, needs: triages },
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
} satisfies Record<string, Listing>

const anywhere = {
  palette: { keys: [{ key: 'k', mod: true }], keyOnly: true },
  search: { keys: [{ key: '/' }], icon: Search, needs: ['tickets.view'] },
  undo: { keys: [{ key: 'z' }], icon: Undo2 },
  outbox: { keys: [{ key: 'o' }], icon: Upload },
  help: { keys: [{ key: '?' }], icon: Keyboard },
} satisfies Record<string, Listing>

const listings = { ...ticket, ...writing, ...roadmap, ...list, ...anywhere }

export type Shortcut = keyof typeof listings

/** Every shortcut of the console, in the order of the palette. */
export const shortcutList: Readonly<Record<Shortcut, Listing>> = listings

const namesIn = (group: object) =>
  Object.keys(group).filter((name): name is Shortcut => name in listings)

export const shortcuts = namesIn(listings)

/** The same, as the sheet shows them. */
export const shortcutGroups = [
  { name: 'anywhere', members: namesIn(anywhere) },
  { name: 'list', members: namesIn(list) },
  { name: 'roadmap', members: namesIn(roadmap) },
  { name: 'ticket', members: namesIn(ticket) },
  { name: 'writing', members: namesIn(writing) },
] as const
