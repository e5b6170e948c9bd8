import { onScopeDispose, reactive, shallowRef, watch } from 'vue'
import type { Page } from '#shared/activity/query'
import type { ShownEntry } from '#shared/activity/shown-entry'
import { problemsOf, type Problem } from '#shared/problems/problem'
import type { ActivityFilter } from './use-activity-filter'
import type { LogSource } from './use-log-source'

/** Puts the newest page in front of what was loaded, or in its place if they no longer meet. */
function withHead(loaded: Page, head: Page): Page {
  const last = head.data.at(-1)
  if (head.next_cursor === null) return head
  if (!last) return loaded
  const joint = loaded.data.findIndex(({ id }) => id === last.id)
  return joint < 0 ? head : { ...loaded, data: [...head.data, ...loaded.data.slice(joint + 1)] }
}

const isErasure = ({ event }: ShownEntry) => event === 'contact.deleted'

/** The entries loaded so far, newest first. One call is in flight at a time. */
export function useEntries(filter: ActivityFilter, source: LogSource) {
  const loaded = shallowRef<Page>()
  const problems = shallowRef<readonly Problem[]>([])
  const wanted = { restart: false, head: false, more: false }
  const isLoadingMore = shallowRef(false)
  let isRunning = false
  let isClosed = false

  async function next(): Promise<Page> {
    const { restart, head } = wanted
    const before = loaded.value
    if (restart || head || !before) {
      wanted.restart = wanted.head = false
      const page = await source.page(filter.query)
      // An erasure changes older entries too.
      const isFresh = page.data
        .filter(isErasure)
        .some(({ id }) => !before?.data.some((one) => one.id === id))
      return restart || !before || isFresh ? page : withHead(before, page)
    }
    wanted.more = false
    if (before.next_cursor === null) return before
    isLoadingMore.value = true
    const page = await source.page({ ...filter.query, cursor: before.next_cursor })
    return { ...page, data: [...before.data, ...page.data] }
  }

  async function want(what: keyof typeof wanted): Promise<void> {
    wanted[what] = true
    if (isRunning) return
    isRunning = true
    while (!isClosed && Object.values(wanted).includes(true)) {
      try {
        const page = await next()
        if (!wanted.restart) loaded.value = page
        problems.value = []
      } catch (error) {
        wanted.more = false
        loaded.value = undefined
        problems.value = problemsOf(error)
      }
    }
    isRunning = isLoadingMore.value = false
  }

  watch(
    () => source.key,
    () => want('restart'),
    { immediate: true },
  )
  watch(
    () => source.revision,
    () => want('head'),
  )
  onScopeDispose(() => (isClosed = true))

  return reactive({ loaded, problems, isLoadingMore, loadMore: () => want('more') })
}
