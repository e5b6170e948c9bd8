import { z } from 'zod'
import { takes } from '../bridge/call'
import { id } from '../text/fields'
import { notificationTypes } from './broadcast'

export const RECEIPTS_PER_PAGE = 10

const time = z.iso.datetime().transform((text) => Date.parse(text))

/** The answer of `GET /api/v2/receipts`. */
export const receiptPageSchema = z.object({
  data: z.array(
    z
      .object({
        /** The notification's. */
        id: z.string(),
        kind: z.enum(['broadcast', 'system']),
        type: z.enum(notificationTypes),
        title: z.string(),
        published_at: time,
        read_at: time.nullable(),
      })
      .transform(({ published_at, read_at, ...same }) => ({
        ...same,
        publishedAt: published_at,
        readAt: read_at,
      })),
  ),
  total: z.int(),
})

export type ReceiptPageAnswer = z.input<typeof receiptPageSchema>
export type ReceiptPage = z.output<typeof receiptPageSchema>

export const receiptCommands = {
  /** Receipts are too many to sync, so this asks the server. */
  'receipts.ofContact': takes(
    z.object({ contactId: id, page: z.int().min(1) }),
  ).gives<ReceiptPage>(),
}
