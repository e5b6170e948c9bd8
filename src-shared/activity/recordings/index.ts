import { accountRecordings } from './accounts'
import { administrationRecordings } from './administration'
import { billingRecordings } from './billing'
import { inGroup, type EventOf, type RecordedType, type Recordings } from './recording'
import { supportRecordings } from './support'

const transferred = inGroup('transfer')(({ count }: { count: number }) => ({
  properties: { count },
}))
const turnedDown = inGroup('refusals')(({ name, code }: { name: string; code: string }) => ({
  properties: { change: name },
  code,
}))

/**
 * Each domain event's group, facts and result code. Its description is `activity.events.<type>` in
 * the catalog. An event that lacks either fails the type check.
 */
export const recordings: Recordings = {
  ...accountRecordings,
  ...administrationRecordings,
  ...billingRecordings,
  ...supportRecordings,
  'tickets.imported': transferred,
  'tickets.exported': transferred,
  'contacts.imported': transferred,
  'contacts.exported': transferred,
  'activity.exported': transferred,
  'mutation.held': turnedDown,
  'mutation.rejected': turnedDown,
  'request.refused': inGroup('refusals')(({ code, permission }) => ({
    properties: { permission },
    code,
  })),
  'text.translated': inGroup('company')(({ provider, locale, characters }) => ({
    properties: { provider, locale, characters },
  })),
  'job.retried': inGroup('company')(({ name }) => ({ properties: { job: name } })),
}

export function isRecorded(type: string): type is RecordedType {
  return Object.hasOwn(recordings, type)
}

export const recordedTypes = Object.keys(recordings).filter(isRecorded)

export function factsOf<Type extends RecordedType>(type: Type, event: EventOf<Type>) {
  return recordings[type].facts(event)
}
