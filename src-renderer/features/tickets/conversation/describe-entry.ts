import type { MessageParams, Translate } from '#shared/i18n/catalog'
import { priorities, statuses } from '#shared/tickets/ticket'
import type { TimelineEntry } from '#shared/tickets/timeline-entry'

interface Names {
  readonly tag: (id: unknown) => { name: string } | undefined
  readonly member: (id: unknown) => { name: string } | undefined
}

function valueName(t: Translate, value: string | null): string {
  const status = statuses.find((known) => known === value)
  const priority = priorities.find((known) => known === value)
  if (status) return t(`tickets.statuses.${status}`)
  return priority ? t(`tickets.priorities.${priority}`) : (value ?? '')
}

function sentenceFor(t: Translate, { field, before, after, actorId }: TimelineEntry, names: Names) {
  const change: MessageParams = { before: valueName(t, before), after: valueName(t, after) }
  switch (field) {
    case 'status':
      if (after === 'resolved') return ['resolved'] as const
      return [before === 'resolved' ? 'reopened' : 'status', change] as const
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
    default:
      return ['opening'] as const
  }
}

export function describeEntry(t: Translate, entry: TimelineEntry, names: Names): string {
  const [sentence, params] = sentenceFor(t, entry, names)
  return t(`tickets.timeline.${sentence}`, { actor: entry.actorName ?? t('app.name'), ...params })
}
