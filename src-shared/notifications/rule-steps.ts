import { refusal, Refusal, type Problem } from '../problems/problem'
import type { Rows } from '../sync/rows'
import type { Broadcast } from './broadcast'
import { audienceMistakes, scheduleMistakes, wordingMistakes } from './mistakes'

export const aboutBroadcast = {
  stream: 'notifications',
  subject: ({ broadcastId }: { broadcastId: string }) => broadcastId,
} as const

/** An edit provides this and a send needs it, so a send waits with an edit that was refused. */
export const editsOf = ({ broadcastId }: { broadcastId: string }) => `${broadcastId}:edits`

export function requireBroadcast(rows: Rows, broadcastId: string): Broadcast {
  const broadcast = rows.get('broadcast', broadcastId)
  if (!broadcast) throw refusal('broadcast-not-found')
  return broadcast
}

export function refuseAny(mistakes: readonly Problem[]): void {
  if (mistakes.length > 0) throw new Refusal(mistakes)
}

/** Without `now`, an end that is past is let through. */
export function requireSendable(rows: Rows, broadcast: Broadcast, now?: number): void {
  refuseAny([
    ...wordingMistakes(broadcast),
    ...audienceMistakes(broadcast, (name) => rows.find('segment', 'identifier', name)[0]),
    ...scheduleMistakes(broadcast, now),
  ])
}
