import { shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { Account } from '#shared/accounts/bridge'
import { useText } from '../i18n/text'
import { useToasts } from '../ui/toasts'

/** Whose data, and which company's, the screen holds. */
export const seatOf = (account?: Account | null) =>
  account ? `${account.user.id}/${account.company.id}` : undefined

/**
 * The account to show. The route and the last toast may name one company's tickets, which the
 * next must not inherit, so a change of user or company first goes home.
 */
export function useShownAccount(account: () => Account | null | undefined) {
  const t = useText()
  const router = useRouter()
  const toasts = useToasts()
  const shown = shallowRef<Account | null>()

  function sayIfRemoved(before: Account, after: Account): void {
    const wasIn = ({ companies }: Account) => companies.some(({ id }) => id === before.company.id)
    if (before.user.id !== after.user.id || !wasIn(before) || wasIn(after)) return
    toasts.show({ text: t('app.landing.removed', { company: before.company.name }) })
  }

  watch(account, async (next) => {
    const before = shown.value
    if (before && seatOf(before) !== seatOf(next)) {
      shown.value = undefined
      toasts.dismiss()
      await router.replace('/')
      if (next) sayIfRemoved(before, next)
    }
    shown.value = account()
  })
  return shown
}
