import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Problem } from '../problems/problem'
import { id } from '../text/fields'
import { fileNameField, type Attachment } from './attachment'

export interface UploadState {
  /** From 0 to 1. */
  readonly share: number
  /** Why the last try failed. Another will follow. */
  readonly problems: readonly Problem[]
}

const draftKey = z.string().min(1).max(200)

export const attachmentQueries = {
  'attachments.ofDraft': takes(z.object({ draftKey })).gives<Attachment[]>(),
  /** Null unless the files of that mutation are on their way. */
  'attachments.upload': takes(z.object({ mutationId: id })).gives<UploadState | null>(),
}

export const attachmentCommands = {
  /** The file goes with the mutation that clears this draft. `data` is in base64. */
  'attachments.add': takes(z.object({ draftKey, name: fileNameField, data: z.string() })).gives(),
  'attachments.remove': takes(z.object({ id })).gives(),
  /** Gives the bytes in base64. A file that is still in the outbox needs no `messageId`. */
  'attachments.read': takes(z.object({ id, messageId: id.optional() })).gives<string>(),
}
