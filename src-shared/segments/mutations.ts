import { z } from 'zod'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { id } from '../text/fields'
import { identifierField, VALUE_LIMIT, valueField, type Segment, type SegmentLink } from './segment'

const aboutSegment = {
  permission: 'segments.edit',
  stream: 'settings',
  subject: ({ segmentId }: { segmentId: string }) => segmentId,
} as const

function requireSegment(rows: Rows, segmentId: string): Segment {
  const segment = rows.get('segment', segmentId)
  if (!segment) throw refusal('segment-not-found')
  return segment
}

function addValue({ rows, emit }: RuleContext, segment: Segment, value: string): void {
  const { identifier, values } = segment
  if (values.includes(value)) return
  if (values.length >= VALUE_LIMIT) {
    throw refusal('too-many-values', { params: { segment: identifier, limit: VALUE_LIMIT } })
  }
  rows.put('segment', { ...segment, values: [...values, value] })
  emit({ type: 'segment.valueAdded', identifier, value })
}

/** Makes sure that a contact may be given the value. */
export function admitValue(context: RuleContext, link: SegmentLink): void {
  const details = { field: `segments.${link.segment}`, params: link }
  const [segment] = context.rows.find('segment', 'identifier', link.segment)
  if (!segment) throw refusal('unknown-segment', details)
  if (segment.allowNewValues) addValue(context, segment, link.value)
  else if (!segment.values.includes(link.value)) throw refusal('unknown-segment-value', details)
}

export const segmentMutations = {
  'segment.create': defineMutation({
    ...aboutSegment,
    args: z.object({
      segmentId: id,
      identifier: identifierField,
      allowNewValues: z.boolean().default(false),
    }),
    creates: true,
    textFields: ['identifier'],
    apply({ rows, now, emit }, { segmentId, identifier, allowNewValues }) {
      if (rows.get('segment', segmentId)) return
      if (rows.find('segment', 'identifier', identifier).length > 0) {
        throw refusal('name-taken', { field: 'identifier' })
      }
      rows.put('segment', { id: segmentId, identifier, values: [], allowNewValues, createdAt: now })
      emit({ type: 'segment.created', identifier })
    },
  }),

  'segment.setAllowNewValues': defineMutation({
    ...aboutSegment,
    args: z.object({ segmentId: id, allowNewValues: z.boolean() }),
    apply({ rows, emit }, { segmentId, allowNewValues }) {
      const segment = requireSegment(rows, segmentId)
      if (segment.allowNewValues === allowNewValues) return
      rows.put('segment', { ...segment, allowNewValues })
      emit({ type: 'segment.updated', identifier: segment.identifier })
    },
  }),

  'segment.addValue': defineMutation({
    ...aboutSegment,
    args: z.object({ segmentId: id, value: valueField }),
    textFields: ['value'],
    apply(context, { segmentId, value }) {
      addValue(context, requireSegment(context.rows, segmentId), value)
    },
  }),

  'segment.removeValue': defineMutation({
    ...aboutSegment,
    args: z.object({ segmentId: id, value: valueField }),
    apply({ rows, emit }, { segmentId, value }) {
      const segment = rows.get('segment', segmentId)
      if (!segment?.values.includes(value)) return
      rows.put('segment', { ...segment, values: segment.values.filter((kept) => kept !== value) })
      emit({ type: 'segment.valueRemoved', identifier: segment.identifier, value })
    },
  }),

  'segment.delete': defineMutation({
    ...aboutSegment,
    args: z.object({ segmentId: id }),
    apply({ rows, emit }, { segmentId }) {
      const segment = rows.get('segment', segmentId)
      if (!segment) return
      rows.remove('segment', segmentId)
      emit({ type: 'segment.deleted', identifier: segment.identifier })
    },
  }),
}
