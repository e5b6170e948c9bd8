import type { Writable } from 'node:stream'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { numberedPages } from '../sync/numbered-pages'
import { csvHead, csvLines } from '../tickets/export/csv-lines'
import { writeExport, type ExportFormat } from '../tickets/export/write-export'
import { presentContact } from './rest-shape'

const PAGE_SIZE = 1000

type Presented = ReturnType<typeof presentContact>

/** The columns, in order. They are a file format, and so are never translated. */
const COLUMNS = [
  ['number', 'Number'],
  ['external_id', 'External ID'],
  ['name', 'Name'],
  ['email', 'Email'],
  ['locale', 'Locale'],
  ['country', 'Country'],
  ['sex', 'Sex'],
  ['birth_date', 'Birth date'],
  ['registered_at', 'Registered at'],
  ['last_seen_at', 'Last seen at'],
  ['email_verified', 'Email verified'],
  ['phone_verified', 'Phone verified'],
  ['muted', 'Muted'],
  ['info', 'Info'],
  ['created_at', 'Created at'],
  ['id', 'Deskhand ID'],
] as const

async function* contactPages(db: CompanyDatabase): AsyncGenerator<Presented[]> {
  for await (const page of numberedPages(db, 'contact', PAGE_SIZE)) yield page.map(presentContact)
}

function cellOf(value: Presented[(typeof COLUMNS)[number][0]]): string {
  if (value === null) return ''
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value !== 'object') return String(value)
  return Object.keys(value).length > 0 ? JSON.stringify(value) : ''
}

function cellsOf(contact: Presented, identifiers: readonly string[]): string[] {
  const valuesOf = new Map(Object.entries(contact.segments))
  return [
    ...COLUMNS.map(([field]) => cellOf(contact[field])),
    // A value may hold a comma, but never a line break.
    ...identifiers.map((identifier) => valuesOf.get(identifier)?.join('\n') ?? ''),
  ]
}

async function csv(db: CompanyDatabase) {
  const segments = await db.selectFrom('segments').select('identifier').execute()
  const identifiers = segments.map(({ identifier }) => identifier).sort()
  return {
    head: csvHead([
      ...COLUMNS.map(([, header]) => header),
      ...identifiers.map((identifier) => `Segment: ${identifier}`),
    ]),
    page: (contacts: readonly Presented[]) =>
      csvLines(contacts.map((contact) => cellsOf(contact, identifiers))),
  }
}

export function exportContacts(company: CompanyStore, format: ExportFormat, output: Writable) {
  const source = { event: 'contacts.exported', pages: contactPages, csv } as const
  return writeExport(company, source, format, output)
}
