import type { Writable } from 'node:stream'
import { LARGEST_PAGE } from '#shared/activity/query'
import { activityCells, activityHeaders } from '#shared/activity/sheet'
import type { ShownEntry } from '#shared/activity/shown-entry'
import { describeEvent } from '#shared/activity/wording'
import { createTranslator } from '#shared/i18n/translate'
import { csvLines, toCsv } from '#shared/transfer/csv'
import type { CompanyStore } from '../database/store'
import { writeExport, type ExportFormat, type ExportSource } from '../transfer/write-export'
import { companyLog, readPage } from './read-log'

const t = createTranslator()

const source: ExportSource<ShownEntry> = {
  event: 'activity.exported',
  async *pages(db) {
    let cursor: string | undefined
    do {
      const page = await readPage(companyLog(db), { cursor, limit: LARGEST_PAGE })
      yield page.data
      cursor = page.next_cursor ?? undefined
    } while (cursor)
  },
  csv: () =>
    Promise.resolve({
      head: toCsv([activityHeaders]),
      page: (entries) => csvLines(entries.map((entry) => activityCells(t, entry))),
    }),
  present: (_db, entries) =>
    Promise.resolve(
      entries.map((entry) => ({
        ...entry,
        description: describeEvent(t, entry.event, entry.subject?.name),
      })),
    ),
}

/** Newest first. */
export function exportActivity(company: CompanyStore, format: ExportFormat, output: Writable) {
  return writeExport(company, source, format, output)
}
