import type { segmentQueries } from '#shared/segments/bridge'
import type { QueryHandlers } from '../handlers'

interface Combination {
  readonly links: string
  readonly contacts: number
}

export const segmentQueryHandlers: QueryHandlers<typeof segmentQueries> = {
  'segments.counts': {
    reads: ['contact'],
    run({ session }) {
      const { db } = session.workspace().cache
      const combinations = db.prepare<[], Combination>(`
        select links, sum(contacts) as contacts from contact_counts where contacts group by links`)
      const counts: Record<string, number> = {}
      for (const { links, contacts } of combinations.iterate()) {
        for (const link of links.split('\n').filter(Boolean))
          counts[link] = (counts[link] ?? 0) + contacts
      }
      return counts
    },
  },
}
