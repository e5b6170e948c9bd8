import { z } from 'zod'
import { marketNames } from '../contacts/markets'
import data from './phrases.json'

const choices = z.array(z.string()).min(1)

/** The courtesies around a story. In a frame, `{text}` is the message itself. */
export const phrases = z
  .record(
    z.enum(marketNames),
    z.object({
      customerFrames: choices,
      agentFrames: choices,
      thanks: choices,
      farewells: choices,
    }),
  )
  .parse(data)
