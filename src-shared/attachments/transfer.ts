import { z } from 'zod'
import { id } from '../text/fields'
import { fileNameField } from './attachment'
import { CHUNK_SIZE } from './limits'

export const newUploadSchema = z.object({ id, name: fileNameField, size: z.int().min(0) })

export const chunkSchema = z.object({
  position: z.int().min(0),
  data: z.base64().max(Math.ceil(CHUNK_SIZE / 3) * 4),
})

/** How many bytes the server has. The sender goes on from there. */
export const progressSchema = z.object({ received: z.int() })

export type NewUpload = z.infer<typeof newUploadSchema>
export type Chunk = z.infer<typeof chunkSchema>
export type Progress = z.infer<typeof progressSchema>
