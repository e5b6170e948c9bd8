import { watch } from 'vue'
import { useRouter } from 'vue-router'
import { PLATFORM } from '#shared/companies/platform'
import type { IncomingLink } from '#shared/desktop/bridge'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import type { Desk } from '../companies/desk'

/** Follows a `deskhand://` link or a click on a notification, once the shell has a page to leave. */
export function useIncomingLink(desk: Desk, hasLanded: () => boolean): void {
  const t = useText()
  const core = useCore()
  const router = useRouter()
  const toasts = useToasts()
  const { data: incoming } = useQuery('link.incoming', null)

  async function follow({ place }: IncomingLink): Promise<void> {
    const { company, companies, user } = desk.account
    const isHere = place?.companyId === company.id
    const own = user.isOperator ? [...companies, PLATFORM] : companies
    const other = !isHere && own.find(({ id }) => id === place?.companyId)
    // The link stays for the other company's shell, which takes the place of this one.
    if (other) return core.command('account.switchCompany', other)

    await core.command('link.dismiss', null)
    if (isHere) await router.push({ name: 'tickets', params: { view: 'all', id: place.ticketId } })
    else toasts.show({ text: t(place ? 'desktop.link.otherCompany' : 'desktop.link.invalid') })
  }

  watch(
    () => hasLanded() && incoming.value,
    (link) => link && toasts.attempt(follow(link)),
  )
}
