import { PUSH_BATCH_LIMIT } from '#shared/sync/protocol'
import { delayLeft, providedBy, isPending, needsOf, type Entry } from '../outbox/entry'

/** Well under the megabyte at which proxies commonly refuse a request. */
const BATCH_BYTES = 500_000

const isToPush = (entry: Entry) => entry.state === 'queued' && isPending(entry)

/** How long until there is something to push, if nothing more is added. */
export function nextBatchIn(entries: readonly Entry[], now: number): number {
  const first = entries.find(isToPush)
  return first ? delayLeft(first, now) : Infinity
}

/**
 * The next mutations to push. A batch ends before one that needs what the batch provides:
 * should that be refused, the other is then parked with it instead of being rejected.
 * It also ends before one that is delayed, so that nothing overtakes that.
 */
export function nextBatch(entries: readonly Entry[], now: number): Entry[] {
  const batch: Entry[] = []
  const provided = new Set<string | undefined>()
  let bytes = 0
  for (const entry of entries) {
    if (!isToPush(entry)) continue
    if (delayLeft(entry, now) > 0) break
    bytes += Buffer.byteLength(JSON.stringify(entry.args))
    const isFull = batch.length === PUSH_BATCH_LIMIT || (batch.length > 0 && bytes > BATCH_BYTES)
    if (isFull || needsOf(entry).some((id) => provided.has(id))) break
    batch.push(entry)
    provided.add(providedBy(entry))
  }
  return batch
}
