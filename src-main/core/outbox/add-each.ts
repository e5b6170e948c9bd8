import type { Added } from '#shared/outbox/bridge'
import { Refusal, type Problem } from '#shared/problems/problem'
import { grantedIn } from '../companies/granted'
import type { Prediction } from '../sync/prediction'
import type { Workspace } from '../workspace'
import { afterCommit, prepare, type Request } from './actions'
import type { NewEntry } from './outbox'

/**
 * Queues changes to different rows in one commit. One that would change nothing is left out, and
 * one that its row refuses does not stop the others.
 */
export function addEach(workspace: Workspace, requests: readonly Request[]): Added {
  const granted = grantedIn(workspace)
  const entries: NewEntry[] = []
  const predictions: Prediction[] = []
  const refused: Problem[] = []
  for (const { entry, intent } of requests.map((one) => prepare(workspace, one, granted))) {
    try {
      const prediction = workspace.replica.rehearse(intent, entry)
      if (prediction.writes.length === 0) continue
      entries.push(entry)
      predictions.push(prediction)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refused.push(...error.problems.slice(0, 1))
    }
  }
  workspace.outbox.add(entries)
  afterCommit(workspace, () => workspace.replica.predict(predictions))
  return { ids: entries.map(({ id }) => id), refused }
}
