import { z } from 'zod'

export const mailSettings = z.object({})
