import { z } from 'zod'

export const noticeSettings = z.object({})
