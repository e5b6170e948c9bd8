import { classificationOf } from '#shared/tags/tag'
import { exactFields, type Criteria } from '#shared/tickets/views'
import { allOf, type Condition } from '../cache/listing'
import type { RowReader } from '../cache/tables'

/** A condition on the columns that `ticket_list` and `ticket_counts` share. */
export function conditionFor(rows: RowReader, criteria: Criteria): Condition {
  const { statuses, assignee, tagIds = [] } = criteria
  const parts: [sql: string, ...values: string[]][] = []
  if (statuses) parts.push([`status in (${statuses.map(() => '?').join()})`, ...statuses])
  for (const field of exactFields) {
    const value = criteria[field]
    if (value) parts.push([`${field} = ?`, value])
  }
  if (assignee) parts.push(['assignee_id = ?', assignee])
  for (const tagId of tagIds) {
    const tag = rows.get('tag', tagId)
    const classification = tag && classificationOf(tag)
    parts.push(
      classification ? ['classification = ?', classification] : ['instr(tag_ids, ?)', tagId],
    )
  }
  return allOf(parts)
}
