import { randomUUID } from 'node:crypto'
import { refusal } from '#shared/problems/problem'
import { VALUE_LIMIT, type Segment, type SegmentLink } from '#shared/segments/segment'
import type { CompanyTransaction } from '../../database/company-transaction'
import { findAll } from '../../transfer/find-all'
import type { PlanSetting } from '../../transfer/importer'

function withValue(segment: Segment, link: SegmentLink): Segment {
  const { values, allowNewValues } = segment
  if (values.includes(link.value)) return segment
  if (!allowNewValues) throw refusal('unknown-segment-value', { params: link })
  if (values.length >= VALUE_LIMIT) {
    throw refusal('too-many-values', { params: { ...link, limit: VALUE_LIMIT } })
  }
  return { ...segment, values: [...values, link.value] }
}

/** A segment that the company lacks is created, open to new values. One that it has keeps its rule. */
export async function planSegments({ db, now }: PlanSetting, links: readonly SegmentLink[]) {
  const stored = await findAll(
    db,
    'segment',
    'identifier',
    links.map(({ segment }) => segment),
  )
  let segments = new Map(stored.map((segment) => [segment.identifier, segment]))
  const created = (identifier: string) => ({
    id: randomUUID(),
    identifier,
    values: [],
    allowNewValues: true,
    createdAt: now,
  })

  return {
    /** Admits all of one contact's values, or refuses and admits none. */
    admit(wanted: readonly SegmentLink[]): void {
      const next = new Map(segments)
      for (const link of wanted)
        next.set(link.segment, withValue(next.get(link.segment) ?? created(link.segment), link))
      segments = next
    },
    async write({ feed, emit }: CompanyTransaction): Promise<void> {
      const changed = [...segments.values()].filter((segment) => !stored.includes(segment))
      await feed.put('segment', changed)
      for (const { id, identifier } of changed) {
        const isNew = !stored.some((segment) => segment.id === id)
        emit({ type: isNew ? 'segment.created' : 'segment.updated', identifier })
      }
    },
  }
}
