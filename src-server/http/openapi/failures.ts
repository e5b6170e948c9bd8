import { z } from 'zod'
import { problemSchema } from '#shared/problems/problem'
import type { Schemas } from './json-schema'

export const problemDocument = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable. Branch on this.'),
    detail: z.string().describe('For people, in the negotiated language.'),
    errors: z.array(problemSchema.extend({ detail: z.string() })),
  })
  .meta({ id: 'Problem' })

const ideabugError = z
  .union([
    z.object({
      errors: z.array(z.object({ status: z.string(), title: z.string(), detail: z.string() })),
    }),
    z.object({ error: z.string() }),
  ])
  .meta({ id: 'IdeabugError' })

export function failureResponses({ convert }: Schemas) {
  return {
    Problem: {
      description: 'A refusal or a failure, as an RFC 9457 document.',
      content: { 'application/problem+json': { schema: convert(problemDocument) } },
    },
    IdeabugError: {
      description: 'A refusal or a failure, in one of the two shapes of ideabug’s protocol.',
      content: { 'application/json': { schema: convert(ideabugError) } },
    },
  }
}
