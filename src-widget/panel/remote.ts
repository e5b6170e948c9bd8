import { button, element, present, type Child } from '../dom'
import { outlines } from './icons'
import { emptyState, scrolling } from './parts'
import { describeError } from './problem'
import type { Context } from './view'

/** Replaces the content, and leaves the focus on the control that has the same `data-key`. */
export function replaceKeepingFocus(region: HTMLElement, children: Child[]): void {
  const focused = region.querySelector<HTMLElement>(':focus')
  region.replaceChildren(...present(children))
  if (!focused) return
  const successor = region.querySelector<HTMLElement>(`[data-key="${focused.dataset.key ?? ''}"]`)
  ;(successor ?? region).focus({ preventScroll: true })
}

/** A region that shows what the server answers. A late answer never replaces a newer one. */
export function remote<Data>(
  context: Context,
  load: () => Promise<Data>,
  render: (data: Data) => Child[],
  onShown?: (data: Data) => void,
) {
  const { t } = context
  const region = scrolling(
    element('div', { class: 'skeleton', role: 'status', 'aria-label': t('panel.loading') }),
  )
  region.tabIndex = 0
  let turn = 0
  let shown: string | undefined

  function show(data: Data): void {
    turn++
    const json = JSON.stringify(data)
    if (json === shown) return
    shown = json
    replaceKeepingFocus(region, render(data))
    context.restoreFocus()
    onShown?.(data)
  }

  async function reload(): Promise<void> {
    const asked = ++turn
    const data = await load()
    if (asked === turn) show(data)
  }

  function showFailure(error: unknown): void {
    // What is on screen is still worth reading, and the next poll tries again.
    if (shown !== undefined) return
    const retry = button({ class: 'secondary', 'data-key': 'retry' }, refresh, t('panel.retry'))
    const failure = emptyState(
      outlines.warning,
      t('panel.failed'),
      describeError(context, error),
      retry,
    )
    failure.role = 'alert'
    replaceKeepingFocus(region, [failure])
  }

  const refresh = (): void => void reload().catch(showFailure)

  refresh()
  return { region, show, reload, refresh }
}

/** Pages 1 to `count`, without the entries that moved from one page to the next meanwhile. */
export async function loadPages<Entry extends { readonly id: unknown }>(
  count: number,
  loadPage: (page: number) => Promise<{ entries: readonly Entry[]; hasMore: boolean }>,
) {
  const pages = await Promise.all(Array.from({ length: count }, (_, index) => loadPage(index + 1)))
  const byId = new Map(pages.flatMap(({ entries }) => entries).map((entry) => [entry.id, entry]))
  return { entries: [...byId.values()], hasMore: pages.every(({ hasMore }) => hasMore) }
}
