import type { Writable } from 'node:stream'
import type { CompanyStore } from '../../database/store'
import { conversationPages } from './conversation-pages'
import { csvFormat } from './csv-format'
import { writeExport, type ExportFormat } from './write-export'

export function exportTickets(company: CompanyStore, format: ExportFormat, output: Writable) {
  const source = { event: 'tickets.exported', pages: conversationPages, csv: csvFormat } as const
  return writeExport(company, source, format, output)
}
