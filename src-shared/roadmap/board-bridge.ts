import { z } from 'zod'
import { takes } from '../bridge/call'
import type { TicketSummary } from '../tickets/bridge'
import { visibilities } from '../tickets/ticket'
import { lanes, type Lane } from './lanes'

export interface LanePage {
  readonly total: number
  readonly offset: number
  readonly cards: readonly TicketSummary[]
}

export interface CardPlace {
  readonly lane: Lane
  readonly index: number
}

/** Left out, the board shows every card. */
const visibility = z.enum(visibilities).optional()

export const boardQueries = {
  'roadmap.lane': takes(
    z.object({
      lane: z.enum(lanes),
      visibility,
      offset: z.int().min(0),
      limit: z.int().min(1).max(500),
    }),
  ).gives<LanePage>(),
  'roadmap.place': takes(z.object({ id: z.string(), visibility })).gives<CardPlace | null>(),
  'roadmap.counts': takes(z.null()).gives<{ readonly cards: number; readonly pending: number }>(),
}
