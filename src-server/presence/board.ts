import { LIFETIME, type Activity, type Presence, type Report } from '#shared/presence/presence'
import { SECOND, type Clock } from '#shared/time/clock'

/** More windows than anyone reads at once. It bounds what one member can make a node hold. */
const TICKETS_PER_MEMBER = 8

interface Entry extends Presence {
  readonly at: number
}

function activityAt(now: number, { activity, at }: Entry): Activity | null {
  if (now - at >= LIFETIME.viewing) return null
  return now - at >= LIFETIME.typing ? 'viewing' : activity
}

/** Who is on which ticket, in this node's memory. `onChange` hears only of real changes. */
export function createBoard(clock: Clock, onChange: (companyId: string) => void) {
  const companies = new Map<string, readonly Entry[]>()

  function read(companyId: string): Presence[] {
    return (companies.get(companyId) ?? [])
      .map(({ userId, ticketId, activity }) => ({ userId, ticketId, activity }))
      .sort((a, b) => (a.userId + a.ticketId).localeCompare(b.userId + b.ticketId))
  }

  function replace(companyId: string, entries: readonly Entry[]): void {
    const before = JSON.stringify(read(companyId))
    if (entries.length > 0) companies.set(companyId, entries)
    else companies.delete(companyId)
    if (JSON.stringify(read(companyId)) !== before) onChange(companyId)
  }

  function expire(): void {
    const now = clock()
    for (const [companyId, entries] of companies) {
      const aged = entries.flatMap((entry) => {
        const activity = activityAt(now, entry)
        return activity ? { ...entry, activity } : []
      })
      replace(companyId, aged)
    }
  }

  const timer = setInterval(expire, SECOND).unref()

  return {
    read,
    /** Dated by this node's clock, so the nodes' clocks need not agree. */
    note(companyId: string, userId: string, { ticketId, activity }: Report): void {
      const entries = companies.get(companyId) ?? []
      const own = entries.filter((entry) => entry.userId === userId && entry.ticketId !== ticketId)
      if (activity) own.push({ userId, ticketId, activity, at: clock() })
      const others = entries.filter((entry) => entry.userId !== userId)
      replace(companyId, [...others, ...own.slice(-TICKETS_PER_MEMBER)])
    },
    close: () => clearInterval(timer),
  }
}
