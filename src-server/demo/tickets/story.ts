import { z } from 'zod'
import { lanes } from '#shared/roadmap/lanes'
import { tagPresets } from '#shared/tags/tag'
import { priorities } from '#shared/tickets/ticket'
import { marketNames, type MarketName } from '../contacts/markets'

/**
 * In a title or a turn, `{order}` stands for a detail (see wording.ts), and `[[a|b|c]]` for a
 * choice. One telling takes the same place in every choice, so choices can depend on each other.
 */
const storySchema = z.strictObject({
  title: z.string(),
  /** A current story is still open and told once, a past one resolved and told once. */
  kind: z.enum(['current', 'past', 'recurring']),
  /** Of a current story: minutes since anything happened. */
  idle: z.int().default(0),
  /** Left out, it is whoever serves the market. */
  assignee: z.enum(['owner', 'nobody']).optional(),
  priority: z.enum(priorities).default('standard'),
  tags: z.array(z.enum(tagPresets.map(({ preset }) => preset))),
  /** Of a feature request: its lane on the public roadmap, or that it awaits approval. */
  roadmap: z.enum([...lanes, 'pending']).optional(),
  locked: z.boolean().default(false),
  turns: z.array(z.tuple([z.enum(['customer', 'agent', 'note']), z.string()])).min(1),
})

export const storyFileSchema = z.strictObject({
  market: z.enum(marketNames),
  stories: z.array(storySchema),
})

export type Story = z.infer<typeof storySchema> & { readonly market: MarketName }
export type Speaker = Story['turns'][number][0]
