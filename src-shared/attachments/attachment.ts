import { z } from 'zod'
import { refusal } from '../problems/problem'
import { id, storable } from '../text/fields'
import { fileTypes } from './file-type'
import { FILES_PER_MESSAGE, SIZE_LIMIT, SIZE_LIMIT_MB } from './limits'

const NAME_LIMIT = 200
/** What a shortened name keeps of its end, where the extension is. */
const ENDING = 20

/** Without folders, and without the marks of direction that show "fdp.exe" as "exe.pdf". */
export function safeFileName(given: string): string {
  const last = given.split(/[/\\]/).at(-1) ?? ''
  const name = last
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
  if (/^\.*$/.test(name)) return 'file'
  if (name.length <= NAME_LIMIT) return storable(name)
  return storable(`${name.slice(0, NAME_LIMIT - ENDING - 1)}…${name.slice(-ENDING)}`)
}

export const fileNameField = z.string().overwrite(safeFileName)

/** What a message says of one of its files. The bytes are not synced. */
export const attachmentSchema = z.object({
  id,
  name: fileNameField,
  size: z.int(),
  type: z.enum(fileTypes),
})

export type Attachment = z.infer<typeof attachmentSchema>

/** A file that has reached the server whole, and that no message has yet. */
export type Upload = Attachment & { readonly uploaderId: string | null }

const areDistinct = (files: readonly Attachment[]) =>
  new Set(files.map((file) => file.id)).size === files.length

export const attachmentsField = z
  .array(attachmentSchema)
  .max(FILES_PER_MESSAGE)
  .refine(areDistinct)
  .default([])

/** The files that a queued mutation brings. */
export function attachmentsIn(args: Readonly<Record<string, unknown>>): Attachment[] {
  return args.attachments ? (attachmentsField.safeParse(args.attachments).data ?? []) : []
}

export function requireSendableSize({ name, size }: Pick<Attachment, 'name' | 'size'>): void {
  if (size === 0) throw refusal('attachment-empty', { params: { name } })
  if (size > SIZE_LIMIT) {
    throw refusal('attachment-too-large', { params: { name, limit: SIZE_LIMIT_MB } })
  }
}

export function requireRoomForFile(count: number): void {
  if (count >= FILES_PER_MESSAGE) {
    throw refusal('too-many-attachments', { params: { limit: FILES_PER_MESSAGE } })
  }
}
