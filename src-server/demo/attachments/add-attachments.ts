import { fileTypeOf } from '#shared/attachments/file-type'
import { inOrder, type Message } from '#shared/tickets/message'
import type { CompanyTransaction } from '../../database/company-transaction'
import { findRows } from '../../sync/row-codec'
import { stableId } from '../random'
import type { DemoPart } from '../scene'
import { pictureOf } from './picture'

const lines = (...texts: string[]) => Buffer.from(`${texts.join('\r\n')}\r\n`)

/** Grey bars that stand for lines of text, one under the other. */
const text = (left: number, top: number, step: number, widths: readonly number[]) =>
  widths.map((width, index) => [left, top + index * step, width, 10, 'c9ccc7'] as const)

const tillScreen = () =>
  pictureOf(720, 440, [
    [0, 0, 720, 440, 'ffffff'],
    [0, 0, 720, 48, '23344d'],
    [24, 18, 110, 12, 'ffffff'],
    [24, 68, 672, 44, 'fdeeec'],
    [40, 85, 300, 10, 'c0352b'],
    ...text(24, 144, 40, [220, 170, 260, 140]),
    ...text(380, 144, 40, [48, 48, 48, 48]),
    [460, 132, 236, 284, 'f3f4f2'],
    ...text(480, 156, 32, [120, 90, 150]),
    [480, 348, 196, 48, '2f7d4f'],
  ])

const printPreview = () =>
  pictureOf(720, 480, [
    [0, 0, 720, 480, '5a5f63'],
    [40, 32, 300, 424, 'ffffff'],
    [380, 32, 300, 424, 'ffffff'],
    [68, 62, 120, 18, '23344d'],
    ...text(68, 108, 22, [140, 110, 126]),
    [68, 196, 244, 2, '23344d'],
    ...text(68, 214, 22, [200]),
  ])

/** By the ticket's title: for each of its first messages, the files by name. */
const FILES: Record<string, readonly Record<string, () => Buffer>[]> = {
  'Till takes the card payment but leaves the sale open': [
    { 'Till after Approved.png': tillScreen },
    {
      'captured-payments.csv': () =>
        lines(
          'payment,state,confirmed_after',
          '1,captured,24s',
          '2,captured,31s',
          '3,captured,22s',
        ),
    },
  ],
  'Packing slips print a blank second page': [{ 'Print preview.png': printPreview }],
  'Stocktake variance is in the thousands': [
    {
      'variance.csv': () =>
        lines('product,expected,counted', 'Gift box,480,212', 'Ribbon,96,40', 'Tissue,350,0'),
    },
  ],
}

/** Each file is smaller than a chunk. */
async function attach(
  { db, feed }: CompanyTransaction,
  message: Message,
  files: Record<string, () => Buffer>,
): Promise<void> {
  const attachments = []
  for (const [name, make] of Object.entries(files)) {
    const bytes = make()
    const id = stableId(`attachment ${name}`)
    const file = { id, name, size: bytes.length, type: fileTypeOf(bytes) }
    const sender = { uploaderId: message.authorId, fromContact: Number(!message.internal) }
    await db
      .insertInto('attachments')
      .values({ ...file, ...sender, messageId: message.id, received: file.size, expiresAt: 0 })
      .execute()
    await db
      .insertInto('attachmentChunks')
      .values({ attachmentId: id, position: 0, bytes })
      .execute()
    attachments.push(file)
  }
  await feed.put('message', [{ ...message, attachments }])
}

export const addAttachments: DemoPart = async (transaction) => {
  const { db } = transaction
  for (const [title, filesByMessage] of Object.entries(FILES)) {
    const ticket = await db
      .selectFrom('tickets')
      .select('id')
      .where('title', '=', title)
      .orderBy('number', 'desc')
      .limit(1)
      .executeTakeFirst()
    const messages = inOrder(await findRows(db, 'message', 'ticketId', ticket ? [ticket.id] : []))
    for (const [index, message] of messages.entries()) {
      const files = filesByMessage[index]
      if (files) await attach(transaction, message, files)
    }
  }
}
