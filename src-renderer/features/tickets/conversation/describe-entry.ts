import type { MessageParams, Translate } from '#shared/i18n/catalog'
import { enumLabel } from '#shared/i18n/enums'
import { isLinkField, type LinkField } from '#shared/tickets/merge/merge-entry'
import { UNTIL_REPLY } from '#shared/tickets/snooze'
import {
  classifications,
  priorities,
  progresses,
  statuses,
  type Ticket,
} from '#shared/tickets/ticket'
import type { TimelineEntry } from '#shared/tickets/timeline-entry'

interface Names {
  readonly tag: (id: unknown) => { name: string } | undefined
  readonly member: (id: unknown) => { name: string } | undefined
  readonly classification: (value: Ticket['classification']) => string
  readonly day: (day: string) => string
  readonly dayAt: (time: number) => string
  /** The other ticket of a merge. */
  readonly linked: () => string
  readonly moment: (time: number) => string
}

type FieldEntry = TimelineEntry & { readonly field: Exclude<TimelineEntry['field'], LinkField> }

function valueName(t: Translate, value: string | null): string {
  const status = statuses.find((known) => known === value)
  const priority = priorities.find((known) => known === value)
  const progress = progresses.find((known) => known === value)
  if (progress) return enumLabel(t, 'progress', progress)
  if (status) return enumLabel(t, 'status', status)
  return priority ? enumLabel(t, 'priority', priority) : (value ?? '')
}

function sentenceFor(t: Translate, { field, before, after, actorId }: FieldEntry, names: Names) {
  const change: MessageParams = { before: valueName(t, before), after: valueName(t, after) }
  switch (field) {
    case 'status':
      if (after === 'resolved') return ['resolved'] as const
      return [before === 'resolved' ? 'reopened' : 'status', change] as const
    case 'snooze':
      if (after === null) return [actorId === null ? 'woke' : 'unsnoozed'] as const
      if (after === UNTIL_REPLY) return ['snoozedUntilReply'] as const
      return ['snoozed', { time: names.moment(Number(after)) }] as const
    case 'priority':
      return ['priority', change] as const
    case 'assignee':
      if (after === null) return ['unassigned'] as const
      if (after === actorId) return ['took'] as const
      return ['assigned', { name: names.member(after)?.name ?? t('tickets.formerMember') }] as const
    case 'tag': {
      const name = names.tag(after ?? before)?.name ?? t('tags.gone')
      return [after === null ? 'untagged' : 'tagged', { name }] as const
    }
    case 'title':
      return ['title', { before: before ?? '', after: after ?? '' }] as const
    case 'opening':
      return ['opening'] as const
    case 'locked':
      return [after === 'true' ? 'locked' : 'unlocked'] as const
    case 'classification': {
      const value = classifications.find((known) => known === after) ?? 'unclassified'
      if (value === 'unclassified') return ['unclassified'] as const
      return ['classified', { name: names.classification(value) }] as const
    }
    case 'progress':
      return after === 'completed' ? (['shipped'] as const) : (['progress', change] as const)
    case 'scheduledFor':
      if (after === null) return ['unscheduled'] as const
      return ['scheduled', { day: names.day(after) }] as const
    case 'shippedAt':
      return ['shippedAt', { day: names.dayAt(Number(after)) }] as const
    case 'visibility':
      if (after === 'pending') return ['undecided'] as const
      if (after === 'public') return [before === 'pending' ? 'approved' : 'published'] as const
      return [before === 'pending' ? 'declined' : 'madePrivate'] as const
  }
}

export function describeEntry(t: Translate, entry: TimelineEntry, names: Names): string {
  const { field } = entry
  const actor = entry.actorName ?? t('app.name')
  if (isLinkField(field)) return t(`merge.timeline.${field}`, { actor, ticket: names.linked() })
  const [sentence, params] = sentenceFor(t, { ...entry, field }, names)
  return t(`tickets.timeline.${sentence}`, { actor, ...params })
}
