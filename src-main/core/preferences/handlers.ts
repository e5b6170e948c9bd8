import {
  defaultPreferences,
  type preferenceCommands,
  type preferenceQueries,
} from '#shared/preferences/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const preferenceQueryHandlers: QueryHandlers<typeof preferenceQueries> = {
  'preferences.get': {
    reads: ['preferences'],
    run: ({ profile }) => ({ ...defaultPreferences, ...profile.preferences.get() }),
  },
}

export const preferenceCommandHandlers: CommandHandlers<typeof preferenceCommands> = {
  'preferences.set'({ profile, session, touch }, changes) {
    profile.preferences.set({ ...profile.preferences.get(), ...changes })
    if (changes.workOffline !== undefined) session.reconnect()
    // The route changes with every ticket, and is read only at a start.
    if (Object.keys(changes).some((name) => name !== 'route')) touch('preferences')
  },
}
