import { z } from 'zod'
import type { CommandName, Topic } from '#shared/bridge/contract'
import { refusal } from '#shared/problems/problem'

/** Doing one of these twice is the same as doing it once. */
const REPEATABLE: readonly unknown[] = [
  'drafts.save',
  'preferences.set',
  'link.receive',
  'link.dismiss',
  'lock.noteActivity',
  'lock.now',
] satisfies CommandName[]
/** Every query reads the account, so all of them are asked again. */
const EVERYTHING: readonly Topic[] = ['account']

// birpc's messages: `i` pairs a call with its answer, `m` is the method and `a` its arguments.
const callSchema = z.object({ i: z.string(), m: z.string(), a: z.array(z.unknown()) })
const answerSchema = z.object({ t: z.literal('s'), i: z.string() })

function read<Value>(schema: z.ZodType<Value>, message: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(message))
  } catch {
    // Not ours to judge: it is passed on, and the core reports what it cannot read.
    return undefined
  }
}

/** The calls of one renderer that the core has yet to answer, so that a crash leaves none hanging. */
export function createOpenCalls() {
  const open = new Map<string, { message: string; isRepeatable: boolean }>()

  return {
    asked(message: string): void {
      const call = read(callSchema, message)
      if (!call) return
      const isRepeatable = call.m === 'query' || REPEATABLE.includes(call.a[0])
      open.set(call.i, { message, isRepeatable })
    },

    answered(message: string): void {
      const answer = read(answerSchema, message)
      if (answer) open.delete(answer.i)
    },

    /** Nobody knows whether the other commands were committed, so their callers are told that. */
    afterCrash(): { toCore: string[]; toRenderer: string[] } {
      const r = { ok: false, problems: refusal('interrupted').problems }
      const lost = [...open].filter(([, call]) => !call.isRepeatable).map(([id]) => id)
      for (const id of lost) open.delete(id)
      const toRenderer = [
        ...lost.map((i) => ({ t: 's', i, r })),
        { t: 'q', m: 'changed', a: [EVERYTHING] },
      ]
      return {
        toCore: [...open.values()].map(({ message }) => message),
        toRenderer: toRenderer.map((message) => JSON.stringify(message)),
      }
    },
  }
}

export type OpenCalls = ReturnType<typeof createOpenCalls>
