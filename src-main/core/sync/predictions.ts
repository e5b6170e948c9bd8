import { Refusal } from '#shared/problems/problem'
import type { Intent } from '#shared/sync/mutation'
import type { Change } from '#shared/sync/protocol'
import { runRule, type RuleSetting } from '#shared/sync/run-rule'
import type { Cache } from '../cache/cache'
import type { Entry } from '../outbox/entry'
import { ownerOf, watchReads, type Prediction } from './prediction'

export type Author = Pick<RuleSetting, 'companyId' | 'actor'>
type Made = Pick<Entry, 'id' | 'madeAt'>

export interface News {
  /** Changes the server's state in the cache. */
  readonly apply: () => void
  /** All the rows that `apply` writes, if they are known. */
  readonly changes?: readonly Change[]
}

/**
 * Keeps the pending mutations replayed on the server's rows. A thousand changes to as many tickets
 * would hold up every query if each pull replayed them all, so it replays those that it concerns.
 */
export function createPredictions({ db, rows, shadows }: Cache, author: Author) {
  /** What the cache holds, by mutation. Unknown at the start, and after a failure. */
  let standing: Map<string, Prediction> | undefined

  function run(intent: Intent, { id, madeAt }: Made, onRefusal: (refusal: Refusal) => void) {
    const { source, predicting } = watchReads(rows.source, id, intent)
    const setting = { ...author, mutationId: id, now: madeAt, madeAt }
    try {
      return predicting(runRule(source, setting, intent.apply).writes)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      onRefusal(error)
      return predicting([])
    }
  }

  function replay(entries: readonly Entry[]): Prediction[] {
    return entries.flatMap((entry) => {
      if (!entry.bound) return []
      // Its rows may not have arrived yet. It stays pending, and the server has the last word.
      const prediction = run(entry.bound.intent, entry, () => undefined)
      shadows.predict(prediction.writes)
      return prediction
    })
  }

  /** Takes back all that was predicted about these subjects, and gives the other predictions. */
  function takeBack(made: readonly Prediction[], subjects: ReadonlySet<string | undefined>) {
    const stale = made.filter(({ subjectId }) => subjects.has(subjectId))
    shadows.restoreSome(stale.flatMap(({ writes }) => writes))
    return made.filter(({ subjectId }) => !subjects.has(subjectId))
  }

  function replayConcerned(made: readonly Prediction[], news: News, pending: () => Entry[]) {
    const changed = new Set(news.changes?.flatMap(({ id, row }) => [id, ownerOf(row)]))
    const overtaken = made.filter(({ ids }) => ids.some((id) => changed.has(id)))
    const untouched = takeBack(made, new Set(overtaken.map(({ subjectId }) => subjectId)))
    news.apply()

    const entries = pending()
    const pendingIds = new Set(entries.map(({ id }) => id))
    const madeIds = new Set(untouched.map(({ mutationId }) => mutationId))
    const subjectOf = ({ bound }: Entry) => bound?.intent.subjectId
    const subjects = new Set([
      ...untouched.filter((one) => !pendingIds.has(one.mutationId)).map((one) => one.subjectId),
      ...entries.filter(({ id }) => !madeIds.has(id)).map(subjectOf),
    ])
    const kept = takeBack(untouched, subjects)
    return [...kept, ...replay(entries.filter((entry) => subjects.has(subjectOf(entry))))]
  }

  function replayAll(applyNews: (() => void) | undefined, pending: () => Entry[]) {
    shadows.restore()
    applyNews?.()
    return replay(pending())
  }

  function rebase(made: Prediction[] | undefined, news: News, pending: () => Entry[]) {
    if (!news.changes || !made?.every(isConfined)) return replayAll(news.apply, pending)
    const replayed = replayConcerned(made, news, pending)
    return replayed.every(isConfined) ? replayed : replayAll(undefined, pending)
  }

  return {
    /** It throws the `Refusal` that the server would give. */
    rehearse: (intent: Intent, made: Made) =>
      run(intent, made, (refusal) => {
        throw refusal
      }),

    /** For mutations that have just been queued. */
    add: (added: readonly Prediction[]): void => {
      const before = standing
      standing = undefined
      db.transaction(() => added.forEach(({ writes }) => shadows.predict(writes)))()
      for (const prediction of added) before?.set(prediction.mutationId, prediction)
      standing = before
    },

    /** `pending` is asked once the news is in, since that may show that some have landed. */
    rebase(news: News, pending: () => Entry[]): void {
      const made = standing && [...standing.values()]
      standing = undefined
      const now = db.transaction(rebase)(made, news, pending)
      standing = new Map(now.map((prediction) => [prediction.mutationId, prediction]))
    },
  }
}

const isConfined = (prediction: Prediction) => prediction.isConfined
