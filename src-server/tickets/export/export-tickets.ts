import type { Writable } from 'node:stream'
import { SYSTEM } from '#shared/events/domain-event'
import type { CompanyStore } from '../../database/store'
import { conversationPages, type Conversation } from './conversation-pages'
import { csvFormat } from './csv-format'

export const exportFormats = ['csv', 'jsonl'] as const

const jsonlFormat = {
  head: '',
  page: (tickets: readonly Conversation[]) =>
    tickets.map((ticket) => `${JSON.stringify(ticket)}\n`).join(''),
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

/** Writes the tickets as they were at one moment, whatever changes in the meantime. */
export async function exportTickets(
  company: CompanyStore,
  formatName: (typeof exportFormats)[number],
  output: Writable,
): Promise<void> {
  let count = 0
  try {
    await company.snapshot(async (db) => {
      const format = formatName === 'csv' ? await csvFormat(db) : jsonlFormat
      if (!(await deliver(output, format.head))) return
      for await (const tickets of conversationPages(db)) {
        count += tickets.length
        if (!(await deliver(output, format.page(tickets)))) return
      }
    })
  } finally {
    // Customer data has left the server even if the export was cut short.
    await company.write(SYSTEM, ({ emit }) => {
      emit({ type: 'tickets.exported', count })
      return Promise.resolve()
    })
  }
}
