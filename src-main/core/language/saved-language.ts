import { z } from 'zod'
import type { Standing } from '#shared/accounts/standing'
import { Refusal } from '#shared/problems/problem'
import { profileEndpoints } from '#shared/profile/endpoints'
import type { Profile } from '../profile'
import type { Workspace } from '../workspace'

/** Carries a choice of language between this device and the user's profile on the server. */
export function createSavedLanguage({ deviceLanguage, unsentLanguage }: Profile) {
  return {
    isUnsent: () => unsentLanguage.get() !== null,

    /** Someone who has no language yet takes the one that was chosen on this device. */
    onSignIn({ user }: Standing): void {
      unsentLanguage.set(user.locale === null ? deviceLanguage.get() : null)
    },

    /** The sign-in form stays in the language of whoever has just left. */
    onSignOut({ user }: Standing): void {
      deviceLanguage.set(unsentLanguage.get() ?? user.locale ?? deviceLanguage.get())
      unsentLanguage.set(null)
    },

    /** A choice that is refused, or cannot leave, is tried again with the next standing. */
    async send(platform: Workspace): Promise<void> {
      const locale = unsentLanguage.get()
      if (locale === null) return
      const { method, path } = profileEndpoints['profile.setLanguage']
      await platform
        .callServer(z.unknown(), path, { method, data: { locale } })
        .catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error
        })
    },

    /** From here on, a choice on another device counts again. */
    onStanding({ user }: Standing): void {
      if (user.locale !== null && user.locale === unsentLanguage.get()) unsentLanguage.set(null)
    },
  }
}
