import { Copy, Link } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { ticketLink } from '#shared/desktop/ticket-link'
import type { Ticket } from '#shared/tickets/ticket'
import { isDesktopApp } from '../../../bridge/transport'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { useToasts } from '../../../ui/toasts'
import { useDesk } from '../../companies/desk'

/** Offers to copy what names the ticket. */
export function useCopying(ticket: () => Ticket): void {
  const t = useText()
  const desk = useDesk()
  const router = useRouter()
  const toasts = useToasts()

  const copy = (text: string) =>
    navigator.clipboard.writeText(text).then(
      () => toasts.show({ text: t('triage.copy.done', { text }) }),
      () => toasts.show({ text: t('triage.copy.refused', { text }) }),
    )

  offerActions(() => {
    const { id, number, title } = ticket()
    const { href } = router.resolve({ name: 'tickets', params: { view: 'all', id } })
    const link = isDesktopApp()
      ? ticketLink({ companyId: desk.account.company.id, ticketId: id })
      : new URL(href, location.href).href
    const texts = [
      { name: 'number', icon: Copy, text: number && `#${number}` },
      { name: 'title', icon: Copy, text: number && `#${number} ${title}` },
      { name: 'link', icon: Link, text: link },
    ] as const
    return texts.flatMap(({ name, icon, text }) =>
      text ? [{ label: t(`triage.copy.${name}`), icon, run: () => copy(text) }] : [],
    )
  })
}
