import type { Translate } from '#shared/i18n/catalog'
import { isSuperseded } from '#shared/tickets/merge/links'
import type { Ticket } from '#shared/tickets/ticket'
import { contactNameOf } from '../contact-name'
import { shortNameOf } from './ticket-name'

/** What a merge will do, in sentences. `original` is the ticket that has the target's votes. */
export function effectsOf(t: Translate, duplicate: Ticket, target: Ticket, original: Ticket) {
  const names = {
    duplicate: shortNameOf(t, duplicate),
    target: shortNameOf(t, target),
    contact: contactNameOf(t, duplicate),
  }
  const ofConversation =
    duplicate.contactId === target.contactId
      ? ([
          'combines',
          'combinesFields',
          'leads',
          ...(target.locked ? ['locked' as const] : []),
        ] as const)
      : (['links', 'stays'] as const)
  const effects = ofConversation.map((effect) => t(`merge.effects.${effect}`, names))
  if (duplicate.votes > 0) effects.push(t('merge.effects.votes', { count: duplicate.votes }))
  if (duplicate.visibility === 'public' && !isSuperseded(duplicate)) {
    const effect = original.visibility === 'public' ? 'redirects' : 'unpublishes'
    effects.push(t(`merge.effects.${effect}`, { ...names, target: shortNameOf(t, original) }))
  }
  return effects
}
