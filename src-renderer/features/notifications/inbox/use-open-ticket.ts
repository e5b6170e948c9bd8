import { useRouter } from 'vue-router'
import { PLATFORM } from '#shared/companies/platform'
import { useCore } from '../../../bridge/core'
import { useToasts } from '../../../ui/toasts'
import { useDesk } from '../../companies/desk'
import type { ShownItem } from './use-inbox'

/** Goes to a notification's ticket, which for an operator may lie at the operator's desk. */
export function useOpenTicket() {
  const core = useCore()
  const desk = useDesk()
  const router = useRouter()
  const toasts = useToasts()

  return async ({ companyId, ticketPlace }: ShownItem): Promise<void> => {
    if (!ticketPlace) return
    if (ticketPlace.name !== 'tickets' || companyId === desk.account.company.id) {
      await router.push(ticketPlace)
      return
    }
    // A switch of company goes home, and that one navigation is led to the ticket instead.
    const stopLeading = router.beforeEach(() => {
      stopLeading()
      return ticketPlace
    })
    if (!(await toasts.attempt(core.command('account.switchCompany', PLATFORM)))) stopLeading()
  }
}
