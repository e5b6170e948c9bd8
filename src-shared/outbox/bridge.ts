import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Problem } from '../problems/problem'
import { id } from '../text/fields'
import type { Message } from '../tickets/message'
import { MINUTE } from '../time/clock'

/** How many changes one call makes. Queries are answered between the calls. */
export const BULK_SLICE = 100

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

const selectedTicketSchema = z.object({
  id,
  /** How far the console had synced when it was selected. Null during the first download. */
  seenVersion: z.int().nullable(),
})

export type SelectedTicket = z.infer<typeof selectedTicketSchema>

export interface Added {
  /** Of the mutations. A ticket that needed no change has none. */
  readonly ids: readonly string[]
  /** One reason for each ticket that could not take the change. */
  readonly refused: readonly Problem[]
}

export interface Reverted {
  /** Leaves out those that have been overtaken by a later change. */
  readonly undone: number
  /** For the next call. */
  readonly remaining: readonly string[]
}

const request = z.object({ name: z.string(), args: mutationArgsSchema })
const draftKey = z.string().min(1).max(200)

export const outboxQueries = {
  /** `limit` holds for the pending changes, and for the others, each. */
  'outbox.list': takes(
    z.object({ subjectId: id.optional(), limit: z.int().min(1).optional() }),
  ).gives<OutboxItemInContext[]>(),
  'drafts.get': takes(z.object({ key: draftKey })).gives<string>(),
}

export const outboxCommands = {
  /** Queues a mutation and gives its id. The named draft is cleared in the same commit. */
  'outbox.add': takes(
    request.extend({
      draftKey: draftKey.optional(),
      /** Time in which it can be taken back. Later changes wait behind it. */
      delay: z.int().min(0).max(MINUTE).optional(),
    }),
  ).gives<string>(),
  /** Queues the same mutation for each ticket. */
  'outbox.addForTickets': takes(
    request.extend({ tickets: z.array(selectedTicketSchema).max(BULK_SLICE) }),
  ).gives<Added>(),
  /** Takes back changes to tickets, sent or not. */
  'outbox.revert': takes(z.object({ ids: z.array(id) })).gives<Reverted>(),
  /** Sends a refused change as a new mutation, with some of its arguments replaced. */
  'outbox.resend': takes(
    z.object({ id, changes: mutationArgsSchema, draftKey: draftKey.optional() }),
  ).gives(),
  /** Gives the ids of all that went with it, which `outbox.restore` takes. */
  'outbox.discard': takes(z.object({ id })).gives<string[]>(),
  'outbox.restore': takes(z.object({ ids: z.array(id) })).gives(),
  /** Takes a message back, and returns its text to the draft that it came from. */
  'outbox.undo': takes(z.object({ id })).gives(),
  /** Ends every delay, and tries to send what was waiting. For a console that is closing. */
  'outbox.sendDelayed': takes(z.null()).gives(),
  'drafts.save': takes(z.object({ key: draftKey, text: z.string() })).gives(),
}
