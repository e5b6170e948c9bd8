import type { TicketPlace } from './ticket-link'

export const newsKinds = ['assigned', 'mentioned', 'replied'] as const

/** Something that has happened to a ticket, and that is worth a system notification. */
export interface NewsItem extends TicketPlace {
  readonly kind: (typeof newsKinds)[number]
  readonly number: number
  readonly title: string
  /** Whoever did it. A contact may have no name. */
  readonly name: string | null
}

/** What one system notification may say. */
export type Announcement =
  | { readonly form: 'item'; readonly item: NewsItem }
  | { readonly form: 'summary'; readonly counts: Readonly<Record<NewsItem['kind'], number>> }
  | { readonly form: 'concealed'; readonly place: TicketPlace | null }

interface Circumstances {
  readonly isLocked: boolean
  /** The console had not synced for a long time. */
  readonly wasAway: boolean
}

const MOST_AT_ONCE = 3

export function announcementsFor(
  items: readonly NewsItem[],
  { isLocked, wasAway }: Circumstances,
): Announcement[] {
  const [first] = items
  if (!first) return []
  if (isLocked) {
    const { companyId, ticketId } = first
    return [{ form: 'concealed', place: items.length === 1 ? { companyId, ticketId } : null }]
  }
  if (items.length <= (wasAway ? 1 : MOST_AT_ONCE)) {
    return items.map((item) => ({ form: 'item', item }))
  }
  const counts = { assigned: 0, mentioned: 0, replied: 0 }
  for (const { kind } of items) counts[kind]++
  return [{ form: 'summary', counts }]
}
