import type { Message } from '../message'
import { linkFields, type FieldChange, type TimelineEntry } from '../timeline-entry'

/** The entry names the messages that came, so that a hold can tell the two conversations apart. */
export function mergeChange(formerId: string, moved: readonly Message[]): FieldChange {
  return { field: 'mergedFrom', before: moved.map(({ id }) => id).join(), after: formerId }
}

export const isMergeEntry = ({ field }: TimelineEntry) => field === 'mergedFrom'

export const movedIdsOf = ({ before }: TimelineEntry) => new Set(before?.split(','))

export type LinkField = (typeof linkFields)[number]

/** Its entry tells of the ticket in `after`, whose title is never copied: it may be erased. */
export function isLinkField(field: string): field is LinkField {
  return linkFields.some((known) => known === field)
}
