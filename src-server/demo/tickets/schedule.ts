import { placedAt } from '#shared/sync/ids'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { hasCustomers } from '../contacts/customer'
import { markets } from '../contacts/markets'
import { cycle, seededRandom, stableId, type Random } from '../random'
import type { Scene } from '../scene'
import { backToWorkingHours } from '../working-hours'
import { stories } from './stories'
import type { Story } from './story'

const OPEN_LIMIT = 100
const OPEN_SHARE = 1 / 6
const HISTORY = 150 * DAY
/** What is younger than this keeps its age at any hour, so the queue is alive on a Sunday too. */
const FRESH = 4 * HOUR

/** One ticket to be: a story, and when and how far it is told. */
export interface Telling {
  readonly story: Story
  readonly seed: number
  /** Which of the story's alternative wordings it takes. */
  readonly variant: number
  readonly resolved: boolean
  readonly endsAt: number
}

export const ticketIdOf = ({ seed, endsAt }: Telling) =>
  placedAt(Math.floor(endsAt), stableId(`ticket ${seed}`))

type Dealt = Pick<Telling, 'story' | 'variant'>

function ofKind(scene: Scene, kind: Story['kind']): Story[] {
  return stories.filter((story) => story.kind === kind && hasCustomers(scene, story.market))
}

/** Goes through the whole deck before a story comes again, and then in other words. */
function dealer(deck: readonly Story[]): () => Dealt {
  let dealt = 0
  return () => {
    const place = dealt % deck.length
    return { story: cycle(deck, place), variant: place + Math.floor(dealt++ / deck.length) }
  }
}

function endOf({ now }: Scene, { market }: Story, idle: number, random: Random): number {
  const time = now - Math.round(idle) - random.between(0, MINUTE)
  if (idle < FRESH) return time
  const stride = Math.min(Math.round(idle), 4 * DAY)
  return backToWorkingHours(time, { utcOffset: markets[market].utcOffset, stride }, random)
}

/** The open tickets, then the resolved ones from the newest back. */
export function schedule(scene: Scene): Telling[] {
  const random = seededRandom(1)
  const open = Math.min(OPEN_LIMIT, Math.ceil(scene.size.tickets * OPEN_SHARE))
  const resolved = scene.size.tickets - open
  const current = ofKind(scene, 'current')
    .toSorted((a, b) => a.idle - b.idle)
    .slice(0, open)
  const past = random.shuffled(ofKind(scene, 'past'))
  const deal = dealer(random.shuffled(ofKind(scene, 'recurring')))
  const tellings: Telling[] = []

  function add({ story, variant }: Dealt, idle: number, resolved: boolean): void {
    const endsAt = endOf(scene, story, idle, random)
    tellings.push({ story, variant, resolved, endsAt, seed: tellings.length })
  }

  for (const story of current) add({ story, variant: 0 }, story.idle * MINUTE, false)
  while (tellings.length < open) add(deal(), HOUR + random.fraction() ** 2 * 6 * DAY, false)
  for (let place = 0; place < resolved; place++) {
    const story = place % 7 === 3 ? past.pop() : undefined
    add(story ? { story, variant: 0 } : deal(), HOUR + (place / resolved) ** 1.15 * HISTORY, true)
  }
  return tellings
}
