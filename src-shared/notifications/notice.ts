import { z } from 'zod'

/** What a system notice says: a key of the catalog, rendered in the language of whoever reads it. */
export const noticeSchema = z.object({
  key: z.string(),
  params: z.record(z.string(), z.union([z.string(), z.number()])),
  actionUrl: z.string().nullable(),
})

export type Notice = z.infer<typeof noticeSchema>

export interface NoticeEvent {
  readonly type: 'notice.sent'
  readonly noticeId: string
  readonly key: string
}
