import { z } from 'zod'
import { mutationArgsSchema } from '#shared/outbox/bridge'
import { problemSchema, Refusal } from '#shared/problems/problem'
import type { Intent, Mutation } from '#shared/sync/mutation'
import { findMutation } from '#shared/sync/mutations'

const json = z.string().transform((text): unknown => JSON.parse(text))

const storedEntrySchema = z.object({
  id: z.string(),
  name: z.string(),
  args: json.pipe(mutationArgsSchema),
  madeAt: z.number(),
  draftKey: z.string().nullable(),
  delay: z.number(),
  state: z.enum(['queued', 'applied', 'confirmed', 'held', 'rejected']),
  attempted: z.number().transform(Boolean),
  offeredAgain: z.number().transform(Boolean),
  version: z.number().nullable(),
  problems: json.pipe(z.array(problemSchema)),
})

/** A mutation that has not been discarded. */
export interface Entry extends z.output<typeof storedEntrySchema> {
  /** Missing if this version cannot read it. It is still sent: the server may. */
  readonly bound?: { readonly mutation: Mutation; readonly intent: Intent }
  /** The id of the held or rejected entry that it waits for. */
  readonly parkedWith?: string
}

function bind(name: string, args: unknown): Entry['bound'] {
  try {
    const mutation = findMutation(name)
    return { mutation, intent: mutation.bind(args) }
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

export function readEntry(stored: unknown): Entry {
  const entry = storedEntrySchema.parse(stored)
  return { ...entry, bound: bind(entry.name, entry.args) }
}

export function isRefused({ state }: Entry): boolean {
  return state === 'held' || state === 'rejected'
}

export function isPending(entry: Entry): boolean {
  return !isRefused(entry) && entry.parkedWith === undefined
}

/** How much of its delay is left. A clock that was set back must not keep it for longer. */
export function delayLeft({ madeAt, delay, attempted }: Entry, now: number): number {
  return attempted || now < madeAt ? 0 : Math.max(0, madeAt + delay - now)
}

export function providedBy({ bound }: Entry): string | undefined {
  return bound?.intent.provides
}

export function needsOf({ bound }: Entry): readonly string[] {
  return bound?.intent.needs ?? []
}

/** Marks what depends on a change that was refused, such as the creation of its row. */
export function withParking(entries: readonly Entry[]): Entry[] {
  const blockerOf = new Map<string, string>()
  return entries.map((entry) => {
    const blockers = entry.state === 'queued' ? needsOf(entry).map((id) => blockerOf.get(id)) : []
    const parkedWith = blockers.find(Boolean)
    const provided = providedBy(entry)
    const blocker = isRefused(entry) ? entry.id : parkedWith
    if (provided && blocker) blockerOf.set(provided, blocker)
    return { ...entry, parkedWith }
  })
}
