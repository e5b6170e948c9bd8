import { computed } from 'vue'
import { useRouter } from 'vue-router'
import type { CompanyName } from '#shared/accounts/standing'
import { PLATFORM } from '#shared/companies/platform'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { useDesk } from './desk'

/** The companies that the user can switch to, and the way there. */
export function useSwitching() {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const router = useRouter()
  const toasts = useToasts()

  return {
    choices: computed(() => {
      const { companies, user } = desk.account
      const operatorsDesk = { ...PLATFORM, name: t('app.operatorsDesk'), block: null }
      return user.isOperator ? [...companies, operatorsDesk] : companies
    }),
    /** Choosing the company in use leads home. */
    switchTo: async ({ id, name, slug }: CompanyName): Promise<void> => {
      if (id === desk.account.company.id) await router.push('/')
      else await toasts.attempt(core.command('account.switchCompany', { id, name, slug }))
    },
  }
}
