import { z } from 'zod'

export const customerSettings = z.object({})
