import type { Writable } from 'node:stream'
import { SYSTEM, type DomainEvent } from '#shared/events/domain-event'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'

export const exportFormats = ['csv', 'jsonl'] as const
export type ExportFormat = (typeof exportFormats)[number]

export interface Layout<Item> {
  readonly head: string
  readonly page: (items: readonly Item[]) => string | Promise<string>
}

export interface ExportSource<Item> {
  readonly event: Extract<DomainEvent['type'], `${string}.exported`>
  readonly pages: (db: CompanyDatabase) => AsyncIterable<readonly Item[]>
  readonly csv: (db: CompanyDatabase) => Promise<Layout<Item>>
  /** The items in the API's shape, each of which is a line of `jsonl`. */
  readonly present: (db: CompanyDatabase, items: readonly Item[]) => Promise<readonly object[]>
}

function jsonl<Item>(db: CompanyDatabase, { present }: ExportSource<Item>): Layout<Item> {
  return {
    head: '',
    page: async (items) =>
      (await present(db, items)).map((item) => `${JSON.stringify(item)}\n`).join(''),
  }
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
  source: ExportSource<Item>,
  format: ExportFormat,
  output: Writable,
): Promise<void> {
  let count = 0
  try {
    await company.snapshot(async (db) => {
      const layout = format === 'csv' ? await source.csv(db) : jsonl(db, source)
      if (!(await deliver(output, layout.head))) return
      for await (const items of source.pages(db)) {
        count += items.length
        if (!(await deliver(output, await layout.page(items)))) return
      }
    })
  } finally {
    // Customer data has left the server even if the export was cut short.
    await company.write(SYSTEM, ({ emit }) => {
      emit({ type: source.event, count })
      return Promise.resolve()
    })
  }
}
