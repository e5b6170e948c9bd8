import { HOUR, MINUTE, SECOND } from '#shared/time/clock'
import { markets } from '../contacts/markets'
import { seededRandom, type Random } from '../random'
import { backToWorkingHours } from '../working-hours'
import { phrases } from './phrases'
import type { Telling } from './schedule'
import type { Speaker, Story } from './story'

type Step =
  | { readonly action: Speaker; readonly text: string }
  | { readonly action: 'triage' | 'resolve' | 'lock' }

export type Beat = Step & { readonly at: number }

/** Steps closer together than this are one sitting, which closing time does not interrupt. */
const SITTING = 15 * MINUTE

function turnsOf({ story, resolved }: Telling, random: Random): Story['turns'] {
  const { turns, kind, market } = story
  if (kind !== 'recurring') return turns
  if (!resolved) return turns.slice(0, turns.findLastIndex(([by]) => by === 'agent') + 1)
  const { thanks, farewells } = phrases[market]
  const told = [...turns]
  if (told.at(-1)?.[0] === 'agent' && random.chance(0.55)) {
    told.push(['customer', random.pick(thanks)])
  }
  if (told.at(-1)?.[0] === 'customer' && random.chance(0.25)) {
    told.push(['agent', random.pick(farewells)])
  }
  return told
}

function stepsOf(telling: Telling, random: Random): Step[] {
  const { story, resolved } = telling
  const steps: Step[] = turnsOf(telling, random).map(([action, text]) => ({ action, text }))
  const untouched = story.assignee === 'nobody' && steps.length === 1
  if (!untouched) steps.splice(1, 0, { action: 'triage' })
  if (story.locked) steps.push({ action: 'lock' })
  if (resolved) steps.push({ action: 'resolve' })
  return steps
}

function pauseBetween(earlier: Step, later: Step, story: Story, random: Random): number {
  const upTo = (longest: number) => 3 * MINUTE + Math.round(random.fraction() ** 2 * longest)
  if (later.action === 'customer') return upTo(story.priority === 'high' ? HOUR : 9 * HOUR)
  if (earlier.action === 'customer') {
    const pressing = story.priority === 'high' || (story.kind === 'current' && story.idle < 240)
    return upTo(pressing ? 10 * MINUTE : 4 * HOUR)
  }
  return 'text' in later ? upTo(10 * MINUTE) : random.between(5 * SECOND, MINUTE)
}

/**
 * What happens in a ticket, and when. Times are counted back from the end, so none can lie in the
 * future. The team is spread over the world and keeps its customers' hours.
 */
export function scriptOf(telling: Telling): Beat[] {
  const { story, seed, endsAt } = telling
  const random = seededRandom(seed)
  const hours = { utcOffset: markets[story.market].utcOffset, stride: 5 * HOUR }
  const beats: Beat[] = []
  for (const step of stepsOf(telling, random).toReversed()) {
    const [next] = beats
    const pause = next ? pauseBetween(step, next, story, random) : 0
    const time = (next?.at ?? endsAt) - pause
    const afterHours = step.action === 'customer' && random.chance(0.2)
    const at = pause < SITTING || afterHours ? time : backToWorkingHours(time, hours, random)
    beats.unshift({ ...step, at })
  }
  return beats
}
