import type { DomainEvent } from '../../events/domain-event'
import type { Change } from '../entry'

export const groups = [
  'accounts',
  'company',
  'team',
  'keys',
  'tickets',
  'contacts',
  'broadcasts',
  'billing',
  'transfer',
  'refusals',
] as const

export type Group = (typeof groups)[number]

export type SubjectType =
  | 'user'
  | 'company'
  | 'role'
  | 'invitation'
  | 'key'
  | 'ticket'
  | 'tag'
  | 'contact'
  | 'segment'
  | 'broadcast'

export interface Subject {
  readonly type: SubjectType
  readonly id: string | null
  /** Without one, the server looks it up. */
  readonly name?: string | null
}

type Value = string | number | boolean | null | readonly (string | number)[]

/** What the log keeps of an event. Nothing gets in that is not named here. */
export interface Facts {
  readonly subject?: Subject
  readonly properties?: Readonly<Record<string, Value>>
  readonly changes?: readonly Change[]
  /** The result code, if it is not `ok`. */
  readonly code?: string
}

/** A notice is nobody's deed: it follows from one that is recorded, once for each recipient. */
type Unrecorded = 'notice.sent'

export type RecordedType = Exclude<DomainEvent['type'], Unrecorded>
export type EventOf<Type extends RecordedType> = DomainEvent & { readonly type: Type }

interface Recording<Type extends RecordedType> {
  readonly group: Group
  /** The sentence speaks of this where an entry names no subject. */
  readonly about: SubjectType | null
  readonly facts: (event: EventOf<Type>) => Facts
}

export type Recordings = { readonly [Type in RecordedType]: Recording<Type> }

export function inGroup(group: Group, about: SubjectType | null = null) {
  return <Event>(facts: (event: Event) => Facts = () => ({})) => ({ group, about, facts })
}

export function written(value: Value): string | null {
  if (value === null) return null
  return (typeof value === 'object' ? value.join(', ') : String(value)) || null
}

/** Those of the named fields that differ. */
export function changesIn<Name extends string>(
  names: readonly Name[],
  before: Readonly<Record<NoInfer<Name>, Value>>,
  after: Readonly<Record<NoInfer<Name>, Value>>,
): Change[] {
  return names
    .map((name) => ({ name, before: written(before[name]), after: written(after[name]) }))
    .filter((change) => change.before !== change.after)
}
