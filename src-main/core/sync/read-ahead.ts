import { isDeepStrictEqual } from 'node:util'
import type { PullAnswer, PullRequest } from '#shared/sync/protocol'
import type { ServerLink } from './server-link'

export const hasMore = ({ pages }: PullAnswer) => pages.some(({ more }) => more)

function following({ cursors, ...rest }: PullRequest, { pages }: PullAnswer): PullRequest {
  const reached = (stream: string) => pages.find((page) => page.stream === stream)?.cursor ?? null
  return {
    ...rest,
    cursors: Object.fromEntries(Object.keys(cursors).map((stream) => [stream, reached(stream)])),
  }
}

/** For one round. The next page of a download is on its way while this one is being stored. */
export function readingAhead(link: ServerLink): ServerLink {
  let ahead: { request: PullRequest; answer: Promise<PullAnswer> } | undefined

  function askAhead(request: PullRequest) {
    const answer = link.pull(request)
    // Its failure matters only if it comes to be awaited.
    answer.catch(() => undefined)
    return { request, answer }
  }

  return {
    ...link,
    async pull(request) {
      const asked = ahead && isDeepStrictEqual(ahead.request, request) ? ahead.answer : undefined
      const answer = await (asked ?? link.pull(request))
      ahead = hasMore(answer) ? askAhead(following(request, answer)) : undefined
      return answer
    },
    push(request) {
      // An answer from before a push lacks its version, and would look like a restored server's.
      ahead = undefined
      return link.push(request)
    },
  }
}
