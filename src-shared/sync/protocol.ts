import { z } from 'zod'
import { problemSchema } from '../problems/problem'
import { id, timestamp } from '../text/fields'
import { SECOND } from '../time/clock'
import { streamViews } from './streams'

export const PUSH_BATCH_LIMIT = 100
/** How often the event stream shows that it is alive. */
export const HEARTBEAT_INTERVAL = 20 * SECOND

const queuedMutationSchema = z.object({
  id,
  name: z.string().regex(/^[\w.]{1,100}$/),
  args: z.unknown(),
  madeAt: timestamp,
  /** The server applied it once, before it was restored from a backup. */
  offeredAgain: z.boolean().optional(),
})

export const pushRequestSchema = z.object({
  /** The epoch that the console last saw. If the server's differs, nothing is applied. */
  epoch: z.string(),
  mutations: z.array(queuedMutationSchema).max(PUSH_BATCH_LIMIT),
})

export const outcomeSchema = z.discriminatedUnion('status', [
  z.object({ id, status: z.literal('applied'), version: z.int() }),
  z.object({ id, status: z.enum(['held', 'rejected']), problems: z.array(problemSchema) }),
])

export const pushAnswerSchema = z.object({ epoch: z.string(), outcomes: z.array(outcomeSchema) })

export const pullRequestSchema = z.object({
  /** For each stream wanted, the cursor of the last page, or null to begin. */
  cursors: z.record(z.string().max(40), z.string().max(200).nullable()),
  limit: z.int().min(1).max(5000).default(1000),
})

const changeSchema = z.object({
  entity: z.string(),
  id: z.string(),
  version: z.int(),
  /** Null for a deletion. */
  row: z.unknown(),
})

const streamPageSchema = z.object({
  stream: z.string(),
  view: z.enum(streamViews),
  /** The cursor no longer holds: forget the stream's rows, then apply this page. */
  reset: z.boolean(),
  changes: z.array(changeSchema),
  cursor: z.string(),
  more: z.boolean(),
  /** The number of rows in the stream, given with its first page. */
  total: z.int().optional(),
})

export const pullAnswerSchema = z.object({
  epoch: z.string(),
  /** The company's version. A page with no `more` has brought its stream up to it. */
  version: z.int(),
  /** The server has less than this console once saw: it was restored from a backup. */
  rewound: z.boolean(),
  /** A stream that the member may not see has no page. */
  pages: z.array(streamPageSchema),
})

export const headStartAnswerSchema = z.object({ changes: z.array(changeSchema) })

export type PushRequest = z.infer<typeof pushRequestSchema>
export type PushAnswer = z.infer<typeof pushAnswerSchema>
export type Outcome = z.infer<typeof outcomeSchema>
export type PullRequest = z.infer<typeof pullRequestSchema>
export type PullAnswer = z.infer<typeof pullAnswerSchema>
export type StreamPage = z.infer<typeof streamPageSchema>
export type Change = z.infer<typeof changeSchema>
