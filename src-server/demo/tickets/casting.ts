import { customerAt, pickCustomer, type Customer } from '../contacts/customer'
import type { Random } from '../random'
import type { Scene } from '../scene'
import type { Agent, Team } from '../team'
import type { Telling } from './schedule'

/** The owner's open tickets are those that name her, so that her own list is a good one. */
export function agentFor(
  { owner, colleagues }: Team,
  { story, resolved }: Telling,
  random: Random,
): Agent {
  if (story.assignee === 'owner') return owner
  const candidates = resolved ? [owner, ...colleagues] : colleagues
  return random.pick(candidates.filter(({ serves }) => serves.includes(story.market)))
}

/** Regulars come back often, but never with the same question, nor with two open at once. */
export function customerCaster(scene: Scene) {
  const taken = new Set<string>()
  return ({ story, resolved }: Telling, at: number, random: Random): Customer => {
    const { market, title } = story
    const regular = pickCustomer(scene, { market, at, regular: true }, random)
    const roles = [`${regular} ${title}`, ...(resolved ? [] : [`${regular} open`])]
    if (random.chance(resolved ? 0.45 : 0.75) && !roles.some((role) => taken.has(role))) {
      for (const role of roles) taken.add(role)
      return customerAt(scene, regular)
    }
    return customerAt(scene, pickCustomer(scene, { market, at, regular: false }, random))
  }
}
