import type { PullAnswer, PullRequest, StreamPage } from '#shared/sync/protocol'
import { streams, viewOf } from '#shared/sync/streams'
import type { Caller } from '../accounts/caller'
import { prunedCounter, readCounter, VERSION } from './counters'
import { decodeCursor, encodeCursor, type Cursor } from './cursor'
import { countStream, readFeed, type Reading } from './feed-reader'

interface Feed {
  readonly epoch: string
  readonly head: number
  readonly rewound: boolean
}

async function resumable(
  { epoch, rewound }: Feed,
  { db, stream, view }: Reading,
  text: string | null,
) {
  const cursor = text === null ? undefined : decodeCursor(text)
  if (rewound || cursor?.epoch !== epoch || cursor.view !== view) return undefined
  const pruned = await readCounter(db, prunedCounter(stream))
  return pruned <= Math.max(cursor.version, cursor.floor) ? cursor : undefined
}

async function readPage(
  feed: Feed,
  reading: Reading,
  cursorText: string | null,
  limit: number,
): Promise<StreamPage> {
  const { epoch, head } = feed
  const { stream, view } = reading
  const resumed = await resumable(feed, reading, cursorText)
  const from = resumed ?? { epoch, version: 0, floor: head, view }
  const { changes, more } = await readFeed(reading, from.version, limit)
  const to: Cursor = more
    ? { ...from, version: changes.at(-1)?.version ?? from.version }
    : { epoch, version: head, floor: head, view }
  return {
    stream,
    view,
    reset: cursorText !== null && !resumed,
    changes,
    cursor: encodeCursor(to),
    more,
    total: resumed ? undefined : await countStream(reading),
  }
}

function isAhead(cursorText: string | null, epoch: string, head: number): boolean {
  const cursor = decodeCursor(cursorText ?? '')
  return cursor?.epoch === epoch && Math.max(cursor.version, cursor.floor) > head
}

/** The streams share one budget of rows, and the more urgent ones spend it first. */
export function pull(caller: Caller, epoch: string, request: PullRequest): Promise<PullAnswer> {
  const { cursors } = request
  return caller.company.snapshot(async (db) => {
    const head = await readCounter(db, VERSION)
    const rewound = Object.values(cursors).some((cursor) => isAhead(cursor, epoch, head))
    const feed = { epoch, head, rewound }
    const pages: StreamPage[] = []
    let budget = request.limit
    for (const stream of streams) {
      const cursor = cursors[stream]
      const view = viewOf(stream, (name) => caller.permissions.includes(name))
      if (cursor === undefined || !view) continue
      const page = await readPage(feed, { db, stream, view, reader: caller }, cursor, budget)
      budget = page.more ? 0 : budget - page.changes.length
      pages.push(page)
    }
    return { epoch, version: head, rewound, pages }
  })
}
