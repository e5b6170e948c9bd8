import { watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import type { AccountState } from '#shared/accounts/bridge'
import { catalogLanguage } from '#shared/i18n/translate'

/** The console speaks the user's language, and after a sign-out still that of the last user. */
export function followLanguage(state: () => AccountState | undefined): void {
  const { locale } = useI18n({ useScope: 'global' })
  watchEffect(() => {
    const user = (state()?.account ?? state()?.previous)?.user
    locale.value = document.documentElement.lang = catalogLanguage(user?.locale ?? '')
  })
}
