import type { PullAnswer, PullRequest, StreamPage } from '#shared/sync/protocol'

/** Applying rows blocks the core's queries. This many take about ten milliseconds. */
const SLICE_ROWS = 200

/** A page that begins its stream must commit with its cursor, which ties its rows to an epoch. */
const beginsStream = ({ total }: StreamPage) => total !== undefined

/**
 * Splits an answer into smaller ones that together do the same. All but the last leave the cursors
 * where they were, so after a crash in between the page is pulled again.
 */
export function inSlices(answer: PullAnswer, asked: PullRequest['cursors']): PullAnswer[] {
  const { pages } = answer
  const longest = Math.max(0, ...pages.map(({ changes }) => changes.length))
  if (longest <= SLICE_ROWS || pages.some(beginsStream)) return [answer]
  return Array.from({ length: Math.ceil(longest / SLICE_ROWS) }, (_, index) => {
    const [start, end] = [index * SLICE_ROWS, (index + 1) * SLICE_ROWS]
    const sliceOf = (page: StreamPage): StreamPage => ({
      ...page,
      changes: page.changes.slice(start, end),
      ...(end < longest && { cursor: asked[page.stream] ?? '', more: true }),
    })
    return { ...answer, pages: pages.map(sliceOf) }
  })
}
