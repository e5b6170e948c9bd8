import { z } from 'zod'
import { timestamp } from '../text/fields'

/** The one in use, and the one that is to replace it. */
export const KEY_LIMIT = 2

/** It verifies the host app's tokens. The id is its fingerprint. */
export const publicKeySchema = z.object({ id: z.string(), pem: z.string(), createdAt: timestamp })

export type PublicKey = z.infer<typeof publicKeySchema>
