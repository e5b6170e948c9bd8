import { refusal } from '#shared/problems/problem'
import type { PullAnswer } from '#shared/sync/protocol'
import { streams } from '#shared/sync/streams'
import type { Clock } from '#shared/time/clock'
import type { Uploads } from '../attachments/uploads'
import type { Cache } from '../cache/cache'
import { isRefused } from '../outbox/entry'
import type { Outbox } from '../outbox/outbox'
import type { QuietChanges } from '../quiet-changes'
import { nextBatch } from './batch'
import { hasMore } from './read-ahead'
import type { Replica } from './replica'
import type { ServerLink } from './server-link'
import { inSlices } from './slices'

const PAGE_ROWS = 1000

export interface LocalState {
  readonly cache: Cache
  readonly outbox: Outbox
  readonly replica: Replica
  readonly uploads: Uploads
  readonly clock: Clock
  readonly changes: QuietChanges
}

async function applyInTurns(slices: PullAnswer[], link: ServerLink, local: LocalState) {
  const { replica, changes } = local
  for (const slice of slices) {
    if (slices.length > 1) await link.giveWay()
    changes.quietly(() => replica.applyPull(slice))
    if (!hasMore(slice)) changes.flush()
  }
}

/** Pulls one page, and says whether there are more. */
export async function pullPage(link: ServerLink, local: LocalState): Promise<boolean> {
  const { cache, outbox } = local
  if (cache.cursors.isEmpty()) local.replica.applyHeadStart((await link.headStart()).changes)
  const cursors = Object.fromEntries(
    streams.map((stream) => [stream, cache.cursors.get(stream)?.cursor ?? null]),
  )
  const answer = await link.pull({ cursors, limit: PAGE_ROWS })
  // The server sees only our cursors, which may be behind the outbox or gone with the cache.
  const rewound = answer.rewound || answer.version < outbox.highestVersion()
  // The outbox goes first: after a crash between the two, the server would only say it again.
  if (rewound || answer.epoch !== outbox.epoch()) outbox.offerAgain(answer.epoch)
  await applyInTurns(inSlices(answer, cursors), link, local)
  return hasMore(answer)
}

/** A change that was undone on its way, and then refused, leaves its author nothing to decide. */
function dropUndone(outbox: Outbox): void {
  const undoneIds = new Set(outbox.entries().map(({ args }) => args.undoneId))
  const moot = outbox.entries().filter((entry) => isRefused(entry) && undoneIds.has(entry.id))
  outbox.discard(moot.map(({ id }) => id))
}

export async function pushBatch(link: ServerLink, local: LocalState): Promise<void> {
  const { outbox, replica, uploads, clock } = local
  const batch = nextBatch(uploads.clearToPush(outbox.entries()), clock())
  const epoch = outbox.epoch()
  if (batch.length === 0 || epoch === null) return
  outbox.markAttempted(batch.map(({ id }) => id))
  const mutations = batch.map(({ id, name, args, madeAt, offeredAgain }) => ({
    id,
    name,
    args,
    madeAt,
    offeredAgain,
  }))
  const answer = await link.push({ epoch, mutations })
  // Nothing was applied. The pull that follows takes up the new epoch.
  if (answer.epoch !== epoch) return
  if (batch.some(({ id }, index) => answer.outcomes[index]?.id !== id)) {
    throw refusal('not-a-server')
  }
  outbox.settle(answer.outcomes)
  if (answer.outcomes.every(({ status }) => status === 'applied')) return
  dropUndone(outbox)
  replica.rebase()
}
