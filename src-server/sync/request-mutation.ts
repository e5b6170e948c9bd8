import type { FastifyRequest } from 'fastify'
import { v5 as uuidFrom } from 'uuid'
import { Refusal, type Problem } from '#shared/problems/problem'
import { idWithin, newRowId } from '#shared/sync/ids'
import type { MutationArgs, MutationName } from '#shared/sync/mutations'
import { callerOf } from '../http/access'
import { applyMutation } from './apply-mutation'

/** A rule names its own argument, `visibleUntil`, where the request had `visible_until`. */
function inSnakeCase({ field, ...problem }: Problem): Problem {
  return {
    ...problem,
    field: field?.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  }
}

/**
 * Lets a REST route run a mutation. With an `Idempotency-Key` every id follows from that key, so
 * a repeated request is a repeated mutation, and does nothing.
 */
export function mutationFor(request: Pick<FastifyRequest, 'caller' | 'headers'>) {
  const caller = callerOf(request)
  const key = request.headers['idempotency-key']?.toString()
  const id = key ? uuidFrom(JSON.stringify([caller.actor.id, key]), caller.company.id) : newRowId()

  return {
    newId: (role: string) => idWithin(id, role),
    async run<Name extends MutationName>(name: Name, args: MutationArgs<Name>): Promise<void> {
      const outcome = await applyMutation(caller, { id, name, args, madeAt: null })
      if (outcome.status !== 'applied') throw new Refusal(outcome.problems.map(inSnakeCase))
    },
  }
}
