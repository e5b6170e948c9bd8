import { z } from 'zod'

export const RECIPIENTS_PER_PAGE = 25

const text = z.string().nullable()

/** The answer of `GET /api/v2/broadcasts/:id/recipients`. */
export const recipientPageSchema = z.object({
  recipients: z.array(
    z.object({
      /** Null for a caller who may not see contacts. */
      contact: z.object({ id: z.string(), name: text, email: text, external_id: text }).nullable(),
      received_at: z.string(),
      read_at: text,
    }),
  ),
  next: z.int().nullable(),
})

export type RecipientPage = z.infer<typeof recipientPageSchema>
