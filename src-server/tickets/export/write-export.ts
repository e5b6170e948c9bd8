import type { Writable } from 'node:stream'
import { SYSTEM } from '#shared/events/domain-event'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyStore } from '../../database/store'

export const exportFormats = ['csv', 'jsonl'] as const
export type ExportFormat = (typeof exportFormats)[number]

interface Layout<Item> {
  readonly head: string
  readonly page: (items: readonly Item[]) => string
}

interface ExportSource<Item> {
  readonly event: 'tickets.exported' | 'contacts.exported'
  /** An item is in the API's shape, which is also a line of `jsonl`. */
  readonly pages: (db: CompanyDatabase) => AsyncIterable<readonly Item[]>
  readonly csv: (db: CompanyDatabase) => Promise<Layout<Item>>
}

const jsonl: Layout<unknown> = {
  head: '',
  page: (items) => items.map((item) => `${JSON.stringify(item)}\n`).join(''),
}

/** Waits until the reader has taken the text. False says that it has left, as `head` does. */
function deliver(output: Writable, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    // A failed write is also emitted as an event, which would end the process if nobody listened.
    const onError = () => undefined
    output.once('error', onError)
    output.write(text, (error) => {
      if (!error) output.off('error', onError)
      if (error && Reflect.get(error, 'code') !== 'EPIPE') reject(error)
      else resolve(!error)
    })
  })
}

/** Writes the rows as they were at one moment, whatever changes in the meantime. */
export async function writeExport<Item>(
  company: CompanyStore,
  { event, pages, csv }: ExportSource<Item>,
  format: ExportFormat,
  output: Writable,
): Promise<void> {
  let count = 0
  try {
    await company.snapshot(async (db) => {
      const layout = format === 'csv' ? await csv(db) : jsonl
      if (!(await deliver(output, layout.head))) return
      for await (const items of pages(db)) {
        count += items.length
        if (!(await deliver(output, layout.page(items)))) return
      }
    })
  } finally {
    // Customer data has left the server even if the export was cut short.
    await company.write(SYSTEM, ({ emit }) => {
      emit({ type: event, count })
      return Promise.resolve()
    })
  }
}
