import { z } from 'zod'
import { takes } from '../bridge/call'

export const themes = ['system', 'light', 'dark'] as const

const fields = z.object({
  theme: z.enum(themes),
  workOffline: z.boolean(),
  /** The desktop app's system notifications. */
  notifications: z.boolean(),
  /** Where the console was, so that a restart returns there. */
  route: z.string().max(4000),
})

export type Preferences = z.infer<typeof fields>

export const defaultPreferences: Preferences = {
  theme: 'system',
  workOffline: false,
  notifications: true,
  route: '/',
}
export const preferenceChangesSchema = fields.partial()

export const preferenceQueries = {
  'preferences.get': takes(z.null()).gives<Preferences>(),
}

export const preferenceCommands = {
  'preferences.set': takes(preferenceChangesSchema).gives(),
}
