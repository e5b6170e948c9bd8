import { orderShownBy, type DateOrder } from '../creation-time'
import { oldNumber } from '../old-number'
import type { TextFile } from '../text-file'
import type { TicketSource } from '../ticket-draft'
import type { Field } from './columns'
import type { Header } from './find-header'
import { readDraft } from './read-draft'
import { readRecords, type CsvRecord } from './records'

async function* dataRecords(file: TextFile, header: Header): AsyncGenerator<CsvRecord> {
  for await (const record of readRecords(file, header.delimiter)) {
    if (record.line > header.line) yield record
  }
}

function cellReader({ map }: Header, field: Field) {
  const index = map.columns.findIndex((column) => column.field === field)
  return ({ cells }: CsvRecord) => cells[index]?.trim() ?? ''
}

/** Bad rows count too, so that their numbers are still free once they are corrected. */
async function survey(file: TextFile, header: Header) {
  const [sourceIdOf, timeOf] = [cellReader(header, 'sourceId'), cellReader(header, 'createdAt')]
  const orders = new Set<DateOrder>()
  let rowCount = 0
  let highestNumber = 0
  for await (const record of dataRecords(file, header)) {
    rowCount++
    highestNumber = Math.max(highestNumber, oldNumber(sourceIdOf(record)) ?? 0)
    const order = orderShownBy(timeOf(record))
    if (order) orders.add(order)
  }
  return { rowCount, highestNumber, order: orders.size === 1 ? [...orders][0] : undefined }
}

/** Reads the file through once, so that a broken one is refused before anything is written. */
export async function csvSource(
  file: TextFile,
  header: Header,
  dateOrder?: DateOrder,
): Promise<TicketSource> {
  const { rowCount, highestNumber, order } = await survey(file, header)
  return {
    rowCount,
    highestNumber,
    async *rows() {
      for await (const record of dataRecords(file, header)) {
        yield readDraft(record, header.map, dateOrder ?? order)
      }
    },
  }
}
