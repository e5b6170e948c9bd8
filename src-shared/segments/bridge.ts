import { z } from 'zod'
import { takes } from '../bridge/call'

export const segmentQueries = {
  /** The number of contacts for each value that any have, by `linkName`. */
  'segments.counts': takes(z.null()).gives<Readonly<Record<string, number>>>(),
}
