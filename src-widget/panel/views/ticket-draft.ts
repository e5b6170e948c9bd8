import type { NewOwnTicket } from '#shared/customers/api'
import type { Drafts } from '../../contract'
import { requestId } from '../draft-form'

export const kinds = ['bug', 'feature', 'question'] as const
export const priorities = ['low', 'standard', 'high'] as const

export const kindIn = (drafts: Drafts) =>
  kinds.find((kind) => kind === drafts.get('ticket.kind')) ?? 'bug'

export const priorityIn = (drafts: Drafts) =>
  priorities.find((priority) => priority === drafts.get('ticket.priority')) ?? 'standard'

export const categoriesIn = (drafts: Drafts) =>
  drafts.get('ticket.categories').split(',').filter(Boolean)

function fieldsOfKind(drafts: Drafts): Partial<NewOwnTicket> {
  const kind = kindIn(drafts)
  if (kind === 'feature') return { classification: 'feature_request' }
  if (kind === 'question')
    return { priority: priorityIn(drafts), category_ids: categoriesIn(drafts) }
  const context = {
    url: location.href,
    user_agent: navigator.userAgent,
    viewport: `${innerWidth}x${innerHeight}`,
  }
  return {
    classification: 'bug',
    context: drafts.get('ticket.withoutContext') ? undefined : context,
  }
}

export function ticketIn(drafts: Drafts): NewOwnTicket {
  return {
    id: requestId(drafts, 'ticket.id'),
    title: drafts.get('ticket.title'),
    body: drafts.get('ticket.body'),
    ...fieldsOfKind(drafts),
  }
}

export function clearTicket(drafts: Drafts): void {
  for (const name of ['id', 'title', 'body', 'priority', 'categories'])
    drafts.set(`ticket.${name}`, '')
}
