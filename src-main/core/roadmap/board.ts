import type { CardPlace } from '#shared/roadmap/board-bridge'
import type { Lane } from '#shared/roadmap/lanes'
import type { Ticket } from '#shared/tickets/ticket'
import type { ReadableDatabase } from '../storage/database'

/** The cards of one visibility, or of every one, as the index of the lanes has them. */
export function boardOf(db: ReadableDatabase, only?: Ticket['visibility']) {
  const shown = { visibility: only ?? null }
  const isShown = 'lane is not null and (:visibility is null or visibility = :visibility)'
  const cards = `from ticket_list indexed by ticket_list_lane where ${isShown}`

  function count(condition: string, values: object): number {
    const counting = db.prepare<object, number>(`select count(*) ${cards} and ${condition}`)
    return counting.pluck().get({ ...shown, ...values }) ?? 0
  }

  return {
    size: (lane?: Lane) => (lane ? count('lane = :lane', { lane }) : count('true', {})),

    slice(lane: Lane, offset: number, limit: number): string[] {
      const order = 'order by lane_key, newest_key, key desc'
      const keys = `select key ${cards} and lane = :lane ${order} limit :limit offset :offset`
      return db
        .prepare<object, string>(`select id from ticket_list where key in (${keys}) ${order}`)
        .pluck()
        .all({ ...shown, lane, offset, limit })
    },

    placeOf(id: string): CardPlace | null {
      const card = db
        .prepare<object, { lane: Lane }>(
          `select lane, lane_key, newest_key, key from ticket_list where id = :id and ${isShown}`,
        )
        .get({ ...shown, id })
      if (!card) return null
      const ahead = '(lane_key, newest_key, -key) < (:lane_key, :newest_key, -:key)'
      return { lane: card.lane, index: count(`lane = :lane and ${ahead}`, card) }
    },
  }
}
