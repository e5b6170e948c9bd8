import type { PullAnswer, PullRequest, StreamPage } from '#shared/sync/protocol'
import { streamPermissions, streams, type Stream } from '#shared/sync/streams'
import type { Caller } from '../accounts/caller'
import type { CompanyDatabase } from '../database/company-scope'
import { prunedCounter, readCounter, VERSION } from './counters'
import { decodeCursor, encodeCursor, type Cursor } from './cursor'
import { countStream, readFeed } from './feed-reader'

interface Feed {
  readonly db: CompanyDatabase
  readonly readerId: string | null
  readonly epoch: string
  readonly head: number
  readonly rewound: boolean
}

async function resumable({ db, epoch, rewound }: Feed, stream: Stream, text: string | null) {
  const cursor = text === null ? undefined : decodeCursor(text)
  if (rewound || cursor?.epoch !== epoch) return undefined
  const pruned = await readCounter(db, prunedCounter(stream))
  return pruned <= Math.max(cursor.version, cursor.floor) ? cursor : undefined
}

async function readPage(
  feed: Feed,
  stream: Stream,
  cursorText: string | null,
  limit: number,
): Promise<StreamPage> {
  const { db, readerId, epoch, head } = feed
  const reading = { db, stream, readerId }
  const resumed = await resumable(feed, stream, cursorText)
  const from = resumed ?? { epoch, version: 0, floor: head }
  const { changes, more } = await readFeed(reading, from.version, limit)
  const to: Cursor = more
    ? { ...from, version: changes.at(-1)?.version ?? from.version }
    : { epoch, version: head, floor: head }
  return {
    stream,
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
    const feed = { db, readerId: caller.actor.id, epoch, head, rewound }
    const pages: StreamPage[] = []
    let budget = request.limit
    for (const stream of streams) {
      const cursor = cursors[stream]
      if (cursor === undefined || !caller.permissions.includes(streamPermissions[stream])) continue
      const page = await readPage(feed, stream, cursor, budget)
      budget = page.more ? 0 : budget - page.changes.length
      pages.push(page)
    }
    return { epoch, version: head, rewound, pages }
  })
}
