import type { Writable } from 'node:stream'
import type { Contact } from '#shared/contacts/contact'
import { contactCells, contactHeaders } from '#shared/transfer/contact-sheet'
import { csvLines, toCsv } from '#shared/transfer/csv'
import type { CompanyStore } from '../database/store'
import { numberedPages } from '../sync/numbered-pages'
import { writeExport, type ExportFormat, type ExportSource } from '../transfer/write-export'
import { presentContact } from './rest-shape'

const PAGE_SIZE = 1000

const source: ExportSource<Contact> = {
  event: 'contacts.exported',
  pages: (db) => numberedPages(db, 'contact', PAGE_SIZE),
  present: (_db, contacts) => Promise.resolve(contacts.map(presentContact)),
  async csv(db) {
    const segments = await db.selectFrom('segments').select('identifier').execute()
    const identifiers = segments.map(({ identifier }) => identifier).sort()
    return {
      head: toCsv([contactHeaders(identifiers)]),
      page: (contacts) => csvLines(contacts.map((contact) => contactCells(contact, identifiers))),
    }
  },
}

export function exportContacts(company: CompanyStore, format: ExportFormat, output: Writable) {
  return writeExport(company, source, format, output)
}
