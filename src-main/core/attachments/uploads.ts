import { attachmentsIn, type Attachment } from '#shared/attachments/attachment'
import type { UploadState } from '#shared/attachments/bridge'
import { CHUNK_SIZE } from '#shared/attachments/limits'
import { progressSchema } from '#shared/attachments/transfer'
import { refusal, Refusal } from '#shared/problems/problem'
import { HOUR, type Clock } from '#shared/time/clock'
import type { Touch } from '../changes'
import { isPending, needsOf, providedBy, type Entry } from '../outbox/entry'
import type { Outbox } from '../outbox/outbox'
import type { Replica } from '../sync/replica'
import { requestAs, type Access } from '../sync/server-link'

const AT_ONCE = 3
/** In a row, without a byte getting through, although syncing works. */
const MOST_FAILURES = 5
/** The server drops what no message claims, so its word that it has a file does not last. */
const TRUSTED_FOR = HOUR

interface Parts {
  readonly outbox: Outbox
  readonly replica: Replica
  readonly access: Access
  readonly clock: Clock
  readonly touch: Touch
  readonly onBug: (error: unknown) => void
  /** Called when a mutation no longer waits for its files. */
  readonly onDone: () => void
}

interface Upload extends UploadState {
  readonly failures: number
  readonly done?: { readonly at: number; readonly epoch: string | null }
}

const NOT_BEGUN: Upload = { share: 0, problems: [], failures: 0 }
const isToPush = (entry: Entry) => entry.state === 'queued' && isPending(entry)

/**
 * Sends the files of queued mutations, beside the sync and never in its way. It stores nothing:
 * after a restart the server says how much of each file it has.
 */
export function createUploads({ outbox, replica, access, clock, touch, onBug, onDone }: Parts) {
  const uploads = new Map<string, Upload>()
  const running = new Set<string>()
  let controller = new AbortController()

  const uploadOf = (id: string) => uploads.get(id) ?? NOT_BEGUN
  const isWanted = (id: string) => outbox.entries().some((entry) => entry.id === id)

  function note(id: string, changes: Partial<Upload>): void {
    uploads.set(id, { ...uploadOf(id), ...changes })
    touch('uploads')
  }

  function awaitsFiles(entry: Entry): boolean {
    if (!isToPush(entry) || attachmentsIn(entry.args).length === 0) return false
    const { done } = uploadOf(entry.id)
    return done?.epoch !== outbox.epoch() || clock() - done.at > TRUSTED_FOR
  }

  /** Gives the number of bytes that the server has, before the first chunk and after each. */
  async function* send({ id, name, size }: Attachment, signal: AbortSignal) {
    async function post(path: string, data: object): Promise<number> {
      const answer = await requestAs(access, progressSchema, path, { method: 'POST', data, signal })
      signal.throwIfAborted()
      return answer.received
    }
    let received = await post('attachments', { id, name, size })
    while (received < size) {
      const position = Math.floor(received / CHUNK_SIZE)
      const data = outbox.files.chunk(id, position)?.toString('base64')
      if (!data) throw refusal('attachment-missing')
      received = await post(`attachments/${id}/chunks`, { position, data })
      yield received
    }
  }

  async function sendAll({ id, args }: Entry, signal: AbortSignal): Promise<void> {
    const files = attachmentsIn(args)
    const total = files.reduce((sum, { size }) => sum + size, 0)
    const epoch = outbox.epoch()
    let before = 0
    for (const file of files) {
      for await (const received of send(file, signal)) {
        if (!isWanted(id)) return
        note(id, { ...NOT_BEGUN, share: (before + received) / total })
      }
      before += file.size
    }
    note(id, { ...NOT_BEGUN, share: 1, done: { at: clock(), epoch } })
  }

  /** Says whether to give up. The mutation then shows as refused, and can be sent again. */
  function fail({ id, attempted }: Entry, error: Refusal): boolean {
    const failures = uploadOf(id).failures + 1
    note(id, { failures, problems: error.problems })
    // A copy of this profile has sent the file, and with it most likely the mutation.
    const isTaken = error.has('id-taken')
    if (failures < MOST_FAILURES && !isTaken && !error.has('forbidden')) return false
    // The server may have applied it already, so only the server can refuse it.
    if (attempted || isTaken)
      note(id, { ...NOT_BEGUN, done: { at: clock(), epoch: outbox.epoch() } })
    else {
      const problems = [{ code: 'upload-failed' }, ...error.problems]
      outbox.settle([{ id, status: 'rejected', problems }])
      replica.rebase()
    }
    return true
  }

  async function run(entry: Entry, signal: AbortSignal): Promise<void> {
    running.add(entry.id)
    try {
      await sendAll(entry, signal)
    } catch (error) {
      if (signal.aborted) return
      if (!(error instanceof Refusal)) throw error
      if (!fail(entry, error)) return
    } finally {
      if (!signal.aborted) running.delete(entry.id)
    }
    onDone()
  }

  return {
    stateOf(id: string): UploadState | null {
      const { share, problems, done } = uploadOf(id)
      return done || !uploads.has(id) ? null : { share, problems }
    },

    /** Leaves out what waits for its files, and the later changes to the same ticket. */
    clearToPush(entries: readonly Entry[]): Entry[] {
      const waiting = new Set<string | undefined>()
      return entries.filter((entry) => {
        const isBehind = isToPush(entry) && needsOf(entry).some((need) => waiting.has(need))
        if (!isBehind && !awaitsFiles(entry)) return true
        waiting.add(entry.bound?.intent.subjectId).add(providedBy(entry))
        return false
      })
    },

    /** Call it after a round that reached the server. */
    resume(): void {
      const queued = outbox.entries().filter(isToPush)
      for (const id of uploads.keys()) if (!queued.some((e) => e.id === id)) uploads.delete(id)
      const due = queued.filter((entry) => awaitsFiles(entry) && !running.has(entry.id))
      for (const entry of due.slice(0, AT_ONCE - running.size)) {
        note(entry.id, { done: undefined })
        run(entry, controller.signal).catch(onBug)
      }
    },

    /** Drops the requests in flight. */
    interrupt(): void {
      controller.abort()
      controller = new AbortController()
      running.clear()
    },
  }
}

export type Uploads = ReturnType<typeof createUploads>
