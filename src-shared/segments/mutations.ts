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

function create(
  { rows, now, emit }: RuleContext,
  fields: Omit<Segment, 'values' | 'createdAt'>,
): void {
  rows.put('segment', { ...fields, values: [], createdAt: now })
  emit({ type: 'segment.created', identifier: fields.identifier })
}

function setAllowNewValues(
  { rows, emit }: RuleContext,
  segment: Segment,
  allowNewValues: boolean,
): void {
  if (segment.allowNewValues === allowNewValues) return
  rows.put('segment', { ...segment, allowNewValues })
  emit({ type: 'segment.updated', identifier: segment.identifier })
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
    apply(context, { segmentId, identifier, allowNewValues }) {
      const { rows } = context
      if (rows.get('segment', segmentId)) return
      if (rows.find('segment', 'identifier', identifier).length > 0) {
        throw refusal('name-taken', { field: 'identifier' })
      }
      create(context, { id: segmentId, identifier, allowNewValues })
    },
  }),

  /** For a host app, which knows a segment by its identifier. No value is ever taken away. */
  'segment.define': defineMutation({
    ...aboutSegment,
    args: z.object({
      segmentId: id,
      identifier: identifierField,
      values: z.array(valueField).max(VALUE_LIMIT),
      allowNewValues: z.boolean().optional(),
    }),
    apply(context, { segmentId, identifier, values, allowNewValues }) {
      const { rows } = context
      const [known] = rows.find('segment', 'identifier', identifier)
      if (!known && rows.get('segment', segmentId))
        throw refusal('id-taken', { field: 'segmentId' })
      if (!known)
        create(context, { id: segmentId, identifier, allowNewValues: allowNewValues ?? false })
      const current = () => requireSegment(rows, known?.id ?? segmentId)
      if (allowNewValues !== undefined) setAllowNewValues(context, current(), allowNewValues)
      for (const value of values) addValue(context, current(), value)
    },
  }),

  'segment.setAllowNewValues': defineMutation({
    ...aboutSegment,
    args: z.object({ segmentId: id, allowNewValues: z.boolean() }),
    apply(context, { segmentId, allowNewValues }) {
      setAllowNewValues(context, requireSegment(context.rows, segmentId), allowNewValues)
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
