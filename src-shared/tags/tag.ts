import { z } from 'zod'
import { timestamp } from '../text/fields'

export const tagKinds = ['category', 'label'] as const
export const tagColors = [
  'gray',
  'red',
  'orange',
  'yellow',
  'green',
  'teal',
  'blue',
  'purple',
  'pink',
] as const

/** What every new company starts with. */
export const tagPresets = [
  { preset: 'general', kind: 'category', color: 'gray' },
  { preset: 'billing', kind: 'category', color: 'blue' },
  { preset: 'feature_request', kind: 'category', color: 'purple' },
  { preset: 'bug_report', kind: 'category', color: 'orange' },
  { preset: 'quick', kind: 'label', color: 'green' },
  { preset: 'complex', kind: 'label', color: 'yellow' },
] as const

/** A category or a label. The two lists differ only in who may see them on a ticket. */
export const tagSchema = z.object({
  id: z.string(),
  kind: z.enum(tagKinds),
  name: z.string(),
  color: z.enum(tagColors),
  /** A hidden tag stays on its tickets, but is no longer offered. */
  visible: z.boolean(),
  /** Which preset this began as; it outlives a rename. */
  preset: z.enum(tagPresets.map(({ preset }) => preset)).nullable(),
  position: z.int(),
  createdAt: timestamp,
})

export type Tag = z.infer<typeof tagSchema>
export type TagKind = Tag['kind']

export type TagEvent =
  | { readonly type: 'tag.created' | 'tag.deleted'; readonly tag: Tag }
  | { readonly type: 'tag.updated'; readonly before: Tag; readonly after: Tag }

/** Two categories are the same fact as a ticket's classification, and are stored as that. */
export function classificationOf(tag: Tag): 'bug' | 'feature_request' | undefined {
  if (tag.preset === 'bug_report') return 'bug'
  return tag.preset === 'feature_request' ? 'feature_request' : undefined
}
