import type { OwnTicket } from '#shared/customers/api'
import { icon } from '../../pages/icons'
import { chip } from '../../pages/parts'
import type { Site } from '../../pages/site'

const TONES = { 'wait-moderator': 'plain', 'wait-customer': 'warning', resolved: 'accent' } as const

export function ticketChips({ t }: Site, { status, locked, priority, categories }: OwnTicket) {
  return [
    chip(t(`portal.status.${status}`), TONES[status]),
    locked && chip([icon('lock'), t('portal.ticket.lockedChip')]),
    priority === 'high' && chip(t('portal.ticket.highPriority'), 'danger'),
    categories.map((name) => chip(name)),
  ]
}
