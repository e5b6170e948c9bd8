import { storable } from '#shared/text/fields'
import { nameOfExtra, ownHeaders } from '../../export/csv-layout'
import { unguardCell } from '#shared/text/formula-guard'
import { looseKey } from '../vocabulary'

export type Field = keyof typeof ownHeaders | 'author' | 'firstName' | 'lastName' | 'resolution'

interface Column {
  /** The header, numbered if it is empty or repeats another. */
  readonly name: string
  /** Without one, the column is kept in the ticket's `extra`. */
  readonly field: Field | undefined
}

/** What each column of a file means. Whoever reads rows does not care how that was decided. */
export interface ColumnMap {
  readonly columns: readonly Column[]
  readonly isOwnExport: boolean
}

const PEOPLE = ['contact', 'customer', 'requester', 'reporter', 'sender', 'client', 'user', 'from']

/** Headers by their `headerKey`, the most telling first. */
const foreignHeaders: readonly (readonly [Field, readonly string[]])[] = [
  ['sourceId', ['number', 'id', 'no', 'nr', '#', 'reference', 'key']],
  ['title', ['subject', 'title', 'summary']],
  ['body', ['description', 'body', 'message', 'text', 'content', 'details', 'question']],
  ['email', [...PEOPLE, ''].flatMap((who) => [`${who}email`, `${who}emailaddress`, `${who}mail`])],
  ['name', [...PEOPLE.map((who) => `${who}name`), 'fullname', 'name', ...PEOPLE]],
  ['firstName', ['firstname']],
  ['lastName', ['lastname']],
  ['author', ['createdby']],
  ['status', ['status', 'state']],
  ['priority', ['priority', 'urgency', 'severity']],
  ['category', ['category', 'categories', 'type']],
  ['tags', ['tags', 'labels']],
  ['assignee', ['assigneeemail', 'agentemail', 'assignee', 'assignedto', 'agent', 'agentname']],
  ['resolution', ['resolution', 'solution', 'response', 'answer', 'reply']],
  // A bare "Date" could be that of a purchase or of the last update.
  [
    'createdAt',
    ['created', 'creation', 'opened', 'submitted'].flatMap((verb) => [
      ...['at', 'on', 'time', 'date', 'atutc', ''].map((suffix) => verb + suffix),
      `date${verb}`,
    ]),
  ],
]

const ownFields = [
  ...foreignHeaders.map(([field]) => field),
  ...(['locked', 'conversation', 'ticketId'] as const),
]

/** "Ticket Subject", "ticket_subject" and "Subject" are one header. */
function headerKey(header: string): string {
  const key = looseKey(header).replace(/^(ticket|case|issue|conversation)/, '')
  return key === '' && header.includes('#') ? '#' : key
}

function foreignFields(headers: readonly string[]): Map<number, Field> {
  const keys = headers.map(headerKey)
  const fields = new Map<number, Field>()
  for (const [field, known] of foreignHeaders) {
    const key = known.find((candidate) => keys.includes(candidate))
    if (key !== undefined) fields.set(keys.indexOf(key), field)
  }
  return fields
}

/** In our own export, a kept column such as "Resolution" must stay a kept column. */
function exportedFields(headers: readonly string[]): Map<number, Field> {
  const headerOf: Partial<Record<Field, string>> = ownHeaders
  return new Map(
    ownFields.flatMap((field) => {
      const header = headerOf[field]
      return header === undefined ? [] : [[headers.indexOf(header), field]]
    }),
  )
}

function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>()
  for (const name of names) {
    let candidate = name
    for (let count = 2; taken.has(candidate); count++) candidate = `${name} (${count})`
    taken.add(candidate)
  }
  return [...taken]
}

export function recogniseColumns(cells: readonly string[]): ColumnMap {
  const headers = cells.map((cell) => storable(cell).replace(/\s+/g, ' ').trim())
  const isOwnExport = headers.includes(ownHeaders.ticketId)
  const fields = isOwnExport ? exportedFields(headers) : foreignFields(headers)
  const names = distinct(headers.map((header, index) => header || `#${index + 1}`))
  const columns = names.map((name, index) => ({
    name: isOwnExport ? nameOfExtra(unguardCell(name)) : name,
    field: fields.get(index),
  }))
  return { columns, isOwnExport }
}

export function hasField({ columns }: ColumnMap, ...fields: Field[]): boolean {
  return columns.some(({ field }) => field && fields.includes(field))
}
