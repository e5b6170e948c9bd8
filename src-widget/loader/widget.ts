import type { Unread } from '../contract'
import { createAnchor } from './anchor'
import { sayUnavailable } from './bell'
import { createConnection } from './connection'
import { createHostUser } from './host-user'
import { lazyPanel } from './lazy-panel'
import { apiHostOf, localesOf, type Options } from './options'
import { createSchedule } from './schedule'
import { bellWords } from './words'

/** The build puts in a hash of all that is loaded later. */
declare const ASSET_VERSION: string

const NOTHING_UNREAD = { count: 0, optedOut: false }

/** Nothing is shown or requested until `start`. */
export function createWidget(options: Options) {
  let unread: Unread = NOTHING_UNREAD
  let revision = 0
  let isStarted = false
  let isOpen = false

  const user = createHostUser(options, (isSamePerson) => {
    if (!isSamePerson) setUnread(NOTHING_UNREAD)
    panel.ifLoaded()?.changeUser(isSamePerson)
  })
  const connection = createConnection(options, user)
  const words = () => bellWords(localesOf(options, user.locale))
  const anchor = createAnchor(options, () => ({ unread, isOpen, words: words() }), toggle, close)
  // A poll that fails is made up for by the next, and the browser has logged why.
  const pollNow = createSchedule(options, () => void poll().catch(() => undefined))
  const panel = lazyPanel({
    drafts: user.drafts,
    request: (...call) => connection.request(...call),
    apiHost: () => apiHostOf(options),
    assetUrl: (name) => `${apiHostOf(options)}/widget/${name}?v=${ASSET_VERSION}`,
    locales: (contactLocale) => localesOf(options, contactLocale ?? user.locale),
    theme: () => options.theme,
    anchor: anchor.element,
    unread: () => unread,
    setUnread,
    poll: pollNow,
    close,
  })

  function setUnread({ count, optedOut }: Unread): void {
    revision++
    unread = { count: optedOut ? 0 : count, optedOut }
    anchor.paint()
    const event = new CustomEvent('ideabug:unread', {
      detail: { ...unread },
      bubbles: true,
      composed: true,
    })
    ;(anchor.element() ?? document).dispatchEvent(event)
  }

  async function poll(): Promise<void> {
    const token = await user.token()
    const asked = ++revision
    const state = await connection.state(token)
    // The panel or a later poll may know better by now.
    if (asked !== revision) return
    // The server is in reach, so it was not for want of a network that the host app had no token.
    if (token === undefined) user.become()
    setUnread({ count: state.unread_count, optedOut: state.opted_out })
    panel.ifLoaded()?.refresh()
  }

  async function showPanel(): Promise<void> {
    panel.ifLoaded()?.hold()
    // The user may have changed while it was closed.
    const [loaded, token] = await Promise.all([panel.load(), user.token()])
    // By now a page that sets `jwt` at all has done so.
    if (token !== undefined) user.drafts.claim()
    if (isOpen) await loaded.show()
  }

  function open(): void {
    isOpen = true
    if (!isStarted) return
    anchor.paint()
    showPanel().catch((error: unknown) => {
      console.error('Deskhand:', error)
      close()
      sayUnavailable(words(), options)
    })
  }

  function close(): void {
    isOpen = false
    anchor.paint()
    panel.ifLoaded()?.hide()
  }

  function toggle(): void {
    if (isOpen) close()
    else open()
  }

  function apply(): void {
    anchor.mount()
    pollNow()
    if (isOpen) open()
  }

  return {
    start(): void {
      isStarted = true
      apply()
    },
    /** What a page can call. */
    api: {
      configure(changes: Options = {}): void {
        const given = Object.entries(changes).filter(
          ([name, value]) => value !== undefined || name === 'jwt',
        )
        Object.assign(options, Object.fromEntries(given))
        if (isStarted) apply()
      },
      open,
      close,
      toggle,
      getUnreadCount: () => unread.count,
      isOptedOut: () => unread.optedOut,
    },
  }
}
