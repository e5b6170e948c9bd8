import { z } from 'zod'
import { id } from '#shared/text/fields'
import { titleField } from '#shared/tickets/ticket'
import { needsOrder, parseTime, type DateOrder } from '../creation-time'
import { idFromContent, ticketIdFromSource } from '../derived-ids'
import { oldNumber } from '../old-number'
import type { SourceRow, SourceValue, TicketDraft } from '../ticket-draft'
import { priorityFor, statusFor } from '../vocabulary'
import { hasField, type ColumnMap, type Field } from './columns'
import { CsvRow } from './csv-row'
import { readContact } from './read-contact'
import { readMessages } from './read-messages'
import type { CsvRecord } from './records'

const EXCERPT_LENGTH = 80
const CONTACT_FIELDS: readonly Field[] = ['name', 'firstName', 'lastName', 'author']
const yesOrNo = z.stringbool()

/** Mail without a subject is common. Its title is the start of the text, which stays whole. */
function readTitle(row: CsvRow): string {
  if (row.get('title')) return row.parse('title', titleField) ?? ''
  const text = row.get('body')?.value.replace(/\s+/g, ' ') ?? ''
  if (!text) row.object(hasField(row.map, 'title') ? 'title' : 'body', 'required')
  if (text.length <= EXCERPT_LENGTH) return text
  return `${text.slice(0, EXCERPT_LENGTH).replace(/ \S*$|[\uD800-\uDBFF]$/, '')}…`
}

function readCreationTime(row: CsvRow, order: DateOrder | undefined): number | undefined {
  if (!order && needsOrder(row.get('createdAt')?.value ?? '')) {
    row.object('createdAt', 'ambiguous-date')
    return undefined
  }
  return row.interpret('createdAt', (text) => parseTime(text, order), 'unreadable-date')
}

function readExtra(row: CsvRow, used: readonly Field[]): SourceValue[] {
  return row.values
    .filter(({ field }) => !field || (CONTACT_FIELDS.includes(field) && !used.includes(field)))
    .filter(({ value }) => value !== '')
    .map(({ name, value }) => ({ name, value }))
}

function readId(row: CsvRow, contact: string): string | undefined {
  const sourceId = row.get('sourceId')?.value
  return (
    row.parseIfFilled('ticketId', id) ??
    (sourceId && ticketIdFromSource(String(oldNumber(sourceId) ?? sourceId), contact))
  )
}

function draftOf(row: CsvRow, dateOrder: DateOrder | undefined): TicketDraft {
  const { used, email, contactName } = readContact(row)
  const title = readTitle(row)
  const fingerprint = idFromContent(row.values)
  return {
    id: readId(row, email ?? contactName?.value ?? '') ?? fingerprint,
    fingerprint,
    title,
    email,
    contactName,
    messages: readMessages(row, title),
    status: row.interpret('status', statusFor, 'unknown-status') ?? null,
    priority: row.interpret('priority', priorityFor, 'unknown-priority') ?? 'standard',
    locked: row.interpret('locked', (text) => yesOrNo.safeParse(text).data, 'invalid') ?? false,
    createdAt: readCreationTime(row, dateOrder) ?? null,
    sourceId: row.get('sourceId'),
    category: row.get('category'),
    tags: row.get('tags'),
    assignee: row.get('assignee'),
    extra: readExtra(row, used),
  }
}

/** With a cell too many or too few, nobody can say which of them belongs to which column. */
function fitsHeader({ cells }: CsvRecord, { columns }: ColumnMap): boolean {
  const surplus = cells.slice(columns.length)
  return cells.length >= columns.length && surplus.every((cell) => cell.trim() === '')
}

export function readDraft(record: CsvRecord, map: ColumnMap, dateOrder?: DateOrder): SourceRow {
  const { line, cells } = record
  if (!fitsHeader(record, map)) {
    const params = { found: cells.length, expected: map.columns.length }
    return { line, problems: [{ code: 'wrong-cell-count', params }] }
  }
  const row = new CsvRow(map, cells)
  const draft = draftOf(row, dateOrder)
  return row.problems.length > 0 ? { line, problems: row.problems } : { line, draft }
}
