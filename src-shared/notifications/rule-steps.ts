import { refusal } from '../problems/problem'
import type { Rows } from '../sync/rows'
import type { Broadcast } from './broadcast'
import { isBlank, wordingIn } from './wording'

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

export function requireTitle({
  wordings,
  defaultLocale,
}: Pick<Broadcast, 'wordings' | 'defaultLocale'>): void {
  if (isBlank(wordingIn(wordings, defaultLocale).title)) {
    throw refusal('required', { field: `title.${defaultLocale}` })
  }
}

export function checkRanges({ visibleFrom, visibleUntil, audience }: Broadcast): void {
  if (visibleFrom !== null && visibleUntil !== null && visibleUntil <= visibleFrom) {
    throw refusal('ends-before-start', { field: 'visibleUntil' })
  }
  if (audience.minAge !== null && audience.maxAge !== null && audience.maxAge < audience.minAge) {
    throw refusal('too-small', { field: 'audience.maxAge', params: { limit: audience.minAge } })
  }
}

export function checkSegments(rows: Rows, { audience }: Broadcast): void {
  const valuesOf = new Map<string, readonly string[] | undefined>()
  for (const link of audience.segments) {
    const values =
      valuesOf.get(link.segment) ?? rows.find('segment', 'identifier', link.segment)[0]?.values
    valuesOf.set(link.segment, values)
    const details = { field: `audience.segments.${link.segment}`, params: link }
    if (!values) throw refusal('unknown-segment', details)
    if (!values.includes(link.value)) throw refusal('no-such-segment-value', details)
  }
}
