import type { Announcement } from '#shared/customers/api'
import { button, element, icon } from '../../dom'
import { outlines } from '../icons'
import { chip, emptyState, note, timeAgo } from '../parts'
import { loadPages, remote } from '../remote'
import type { Context, View } from '../view'

const PAGE_SIZE = 10

export function updateFacts(context: Context, update: Announcement): HTMLElement {
  const { t } = context
  return element(
    'span',
    { class: 'facts' },
    update.type === 'warning' && chip('warning', t('updates.warning')),
    update.ticket_uuid && chip('accent', t('updates.message')),
    timeAgo(context, update.published_at),
    !update.read &&
      element('span', { class: 'dot', role: 'img', 'aria-label': t('updates.unread') }),
  )
}

function updateRow(context: Context, update: Announcement): HTMLElement {
  const { id, ticket_uuid: ticketId, locale: lang } = update
  const open = () => {
    context.go(
      ticketId ? { name: 'conversation', id: ticketId, from: 'updates' } : { name: 'update', id },
    )
    // Not left to the conversation, whose ticket may be out of view by now.
    if (ticketId)
      void context.attempt(() => context.api.readUpdate(id).then(() => context.loader.poll()))
  }
  const row = button(
    { class: update.read ? 'row' : 'row unread', 'data-key': ticketId ?? id },
    open,
    updateFacts(context, update),
    element('strong', { lang, dir: 'auto' }, update.title),
    element('span', { class: 'preview', lang, dir: 'auto' }, update.preview),
  )
  return element('li', {}, row)
}

export function updatesView(context: Context): View {
  const { t, api, loader, attempt } = context
  let pages = 1

  async function loadPage(page: number) {
    const entries = await api.updates(page)
    return { entries, hasMore: entries.length === PAGE_SIZE }
  }

  function showOlder(): void {
    pages++
    void attempt(list.reload)
  }

  const list = remote(
    context,
    () => loadPages(pages, loadPage),
    ({ entries, hasMore }) => [
      entries.length > 0
        ? element('ul', {}, ...entries.map((update) => updateRow(context, update)))
        : emptyState(outlines.bell, t('updates.empty'), t('updates.emptyHint')),
      hasMore && button({ class: 'quiet more', 'data-key': 'more' }, showOlder, t('panel.more')),
    ],
  )

  /** The badge changes at once, and goes back if the server does not follow. */
  async function change(optedOut: boolean, request: () => Promise<unknown>): Promise<void> {
    const before = loader.unread()
    const after = { count: 0, optedOut }
    loader.setUnread(after)
    paint()
    // Once more, since a poll may have brought the old count meanwhile.
    loader.setUnread((await attempt(request)) ? after : before)
    paint()
    loader.poll()
  }

  const readAll = () => void change(loader.unread().optedOut, api.readAll)
  function toggleMute(): void {
    const isMuted = !loader.unread().optedOut
    void change(isMuted, () => api.mute(isMuted))
  }

  const mutedNote = note(outlines.muted, t('updates.muted'))
  const mute = button({ class: 'quiet' }, toggleMute)
  const markAll = button({ class: 'quiet' }, readAll, icon(outlines.check), t('updates.markAll'))

  function paint(): void {
    const { optedOut } = loader.unread()
    mutedNote.hidden = !optedOut
    mute.replaceChildren(
      icon(optedOut ? outlines.bell : outlines.muted),
      optedOut ? t('updates.unmute') : t('updates.mute'),
    )
  }

  paint()
  return {
    parts: [mutedNote, list.region, element('footer', {}, markAll, mute)],
    refresh() {
      paint()
      list.refresh()
    },
  }
}
