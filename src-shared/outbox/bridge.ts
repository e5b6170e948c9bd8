import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Problem } from '../problems/problem'
import { id } from '../text/fields'
import type { Message } from '../tickets/message'

export const mutationArgsSchema = z.record(z.string(), z.unknown())

export interface OutboxItem {
  readonly id: string
  readonly name: string
  readonly args: z.infer<typeof mutationArgsSchema>
  readonly subjectId: string
  readonly madeAt: number
  /** `parked` waits for a refused change that it depends on. */
  readonly state: 'pending' | 'held' | 'rejected' | 'parked'
  readonly problems: readonly Problem[]
  /** False once the server may have it. */
  readonly canDiscard: boolean
}

export interface OutboxItemInContext extends OutboxItem {
  readonly ticket: {
    readonly id: string
    readonly number: number | null
    readonly title: string
    readonly contactName: string | null
  } | null
  /** The name of the contact that it is about. */
  readonly contactName: string | null
  /** The title of the broadcast that it is about. */
  readonly broadcastTitle: string | null
  /** What came in before a held change arrived. */
  readonly unseen: readonly Message[]
}

const draftKey = z.string().min(1).max(200)

export const outboxQueries = {
  'outbox.list': takes(z.object({ subjectId: id.optional() })).gives<OutboxItemInContext[]>(),
  'drafts.get': takes(z.object({ key: draftKey })).gives<string>(),
}

export const outboxCommands = {
  /** Queues a mutation and gives its id. The named draft is cleared in the same commit. */
  'outbox.add': takes(
    z.object({ name: z.string(), args: mutationArgsSchema, draftKey: draftKey.optional() }),
  ).gives<string>(),
  /** Sends a refused change as a new mutation, with some of its arguments replaced. */
  'outbox.resend': takes(
    z.object({ id, changes: mutationArgsSchema, draftKey: draftKey.optional() }),
  ).gives(),
  /** Gives the ids of all that went with it, which `outbox.restore` takes. */
  'outbox.discard': takes(z.object({ id })).gives<string[]>(),
  'outbox.restore': takes(z.object({ ids: z.array(id) })).gives(),
  /** Takes a message back, and returns its text to the draft that it came from. */
  'outbox.undo': takes(z.object({ id })).gives(),
  'drafts.save': takes(z.object({ key: draftKey, text: z.string() })).gives(),
}
