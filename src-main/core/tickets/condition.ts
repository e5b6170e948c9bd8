import { clausesOf } from '#shared/search/clauses'
import { classificationOf } from '#shared/tags/tag'
import {
  criteriaOf,
  exactFields,
  type Clause,
  type Criteria,
  type TicketFilter,
} from '#shared/tickets/views'
import { allOf, type Condition } from '../cache/listing'
import type { Workspace } from '../workspace'

type Part = [sql: string, ...values: string[]]

function clausePart(workspace: Workspace, { negated, anyOf }: Clause): Part {
  const options = anyOf.map((criteria) => conditionFor(workspace, criteria))
  const either = ['false', ...options.map(({ sql }) => sql)].join(' or ')
  return [`${negated ? 'not ' : ''}(${either})`, ...options.flatMap(({ values }) => values)]
}

/** A condition on the columns that `ticket_list` and `ticket_counts` share. */
export function conditionFor(workspace: Workspace, criteria: Criteria): Condition {
  const { statuses, snoozed, assignee, tagIds = [], clauses = [] } = criteria
  const parts = clauses.map((clause) => clausePart(workspace, clause))
  if (statuses) parts.push([`status in (${statuses.map(() => '?').join()})`, ...statuses])
  // SQLite uses the partial index of snoozed tickets only if it sees that index's own condition.
  if (snoozed === true) parts.push([`wake_key > 0 and wake_key > ${workspace.clock()}`])
  if (snoozed === false) parts.push([`wake_key <= ${workspace.clock()}`])
  for (const field of exactFields) {
    const value = criteria[field]
    if (value) parts.push([`${field} = ?`, value])
  }
  if (assignee) parts.push(['assignee_id = ?', assignee])
  for (const tagId of tagIds) {
    const tag = workspace.cache.rows.get('tag', tagId)
    const classification = tag && classificationOf(tag)
    parts.push(
      classification ? ['classification = ?', classification] : ['instr(tag_ids, ?)', tagId],
    )
  }
  return allOf(parts)
}

/** The view, its filters and the search's operators: all but the text that is searched for. */
export function filterCondition(workspace: Workspace, filter: TicketFilter): Condition {
  const { rows } = workspace.cache
  const memberId = workspace.account.user.id
  const { clauses } = clausesOf(filter.search, {
    memberId,
    // Most lists name neither, and so read neither.
    get members() {
      return rows.select('member')
    },
    get tags() {
      return rows.select('tag')
    },
  })
  return conditionFor(workspace, { ...criteriaOf(filter, memberId), clauses })
}
