import { newContact, type Contact } from '#shared/contacts/contact'
import { placedAt } from '#shared/sync/ids'
import { DAY } from '#shared/time/clock'
import { cycle, seededRandom, stableId, type Random } from '../random'
import type { Scene } from '../scene'
import { markets, type Market, type MarketName } from './markets'
import { profileOf } from './profile'

/** Contacts take their markets from this list in turn, so a market's members are easy to find. */
const ROUND: readonly MarketName[] = [
  'british',
  'german',
  'american',
  'ukrainian',
  'british',
  'french',
  'polish',
  'british',
  'spanish',
  'japanese',
  'british',
  'portuguese',
  'american',
  'chinese',
  'british',
  'german',
]

const TRADING_FOR = 3 * 365 * DAY
/** A prime, so that stepping by it visits every combination of names once, in no visible order. */
const STRIDE = 7919
const REGULAR_ROUNDS = 9

/** A contact, with what a story needs to know beyond the row. */
export interface Customer {
  readonly contact: Contact
  readonly given: string
  readonly family: string
  readonly domain: string
  readonly place: Market['places'][number]
  /** What they sell; the same in each of their tickets. */
  readonly product: string
}

type Setting = Pick<Scene, 'now' | 'size'>

function seatsOf(market: MarketName): number[] {
  return ROUND.flatMap((name, seat) => (name === market ? [seat] : []))
}

function roundCount({ size }: Setting): number {
  return Math.ceil(size.contacts / ROUND.length)
}

function knownRounds(setting: Setting): number {
  return Math.ceil(roundCount(setting) * 0.9)
}

/** The first round dates from the first day, so every market has someone for the oldest ticket. */
function joinedAt(setting: Setting, index: number): number {
  const share = Math.max(0, index - ROUND.length + 1) / ROUND.length / roundCount(setting)
  return setting.now - Math.ceil(TRADING_FOR * (1 - share))
}

/** A different name or firm for each ordinal, and so a different address. */
function identity({ givenNames, familyNames, firms }: Market, ordinal: number) {
  const pairs = givenNames.length * familyNames.length
  const pair = (ordinal * STRIDE) % pairs
  const lap = Math.floor(ordinal / pairs)
  const family = cycle(familyNames, Math.floor(pair / givenNames.length))
  const branch = lap < firms.length ? '' : `-${Math.floor(lap / firms.length) + 1}`
  const domain = `${family.latin}-${cycle(firms, pair + lap)}${branch}.example`
  return { given: cycle(givenNames, pair), family, domain }
}

export function fullName({ nameOrder }: Market, given: string, family: string): string {
  return nameOrder.replace('given', given).replace('family', family)
}

/** Depends on nothing but the index, so a million contacts need not be kept to refer to them. */
export function customerAt(setting: Setting, index: number): Customer {
  const marketName = cycle(ROUND, index)
  const market = markets[marketName]
  const seats = seatsOf(marketName)
  const round = Math.floor(index / ROUND.length)
  const ordinal = round * seats.length + seats.indexOf(index % ROUND.length)
  const { given, family, domain } = identity(market, ordinal)
  const random = seededRandom(index)
  const place = random.pick(market.places)
  const mailbox = random.chance(0.7) ? given.latin : `${given.latin}.${family.latin}`
  const product = random.pick(market.products)
  const createdAt = joinedAt(setting, index)
  const contact = newContact({
    ...profileOf(index, createdAt, setting.now, random),
    id: contactIdAt(index),
    email: `${mailbox}@${domain}`,
    name: fullName(market, given.written, family.written),
    locale: place.locale,
    country: place.country,
    createdAt,
  })
  return { contact, given: given.written, family: family.written, domain, place, product }
}

/** Some in the last rounds are visitors who never signed up, so no ticket is cast from there. */
export function contactAt(setting: Setting, index: number): Contact {
  const { contact } = customerAt(setting, index)
  if (index < knownRounds(setting) * ROUND.length || index % 3 !== 0) return contact
  const { id, locale, country, lastSeenAt, createdAt } = contact
  return newContact({ id, locale, country, lastSeenAt, createdAt })
}

export const contactIdAt = (index: number) => placedAt(index, stableId(`contact ${index}`))

export function hasCustomers({ size }: Setting, market: MarketName): boolean {
  return ROUND.indexOf(market) < size.contacts
}

/** The index of someone who was a customer by then. The few regulars are the oldest. */
export function pickCustomer(
  setting: Setting,
  wanted: { market: MarketName; at: number; regular: boolean },
  random: Random,
): number {
  const share = 1 - (setting.now - wanted.at) / TRADING_FOR
  const rounds = Math.max(
    1,
    Math.min(knownRounds(setting), Math.floor(share * roundCount(setting))),
  )
  const round = random.between(0, Math.min(rounds, wanted.regular ? REGULAR_ROUNDS : rounds) - 1)
  const seats = seatsOf(wanted.market).filter((seat) => seat < setting.size.contacts)
  return round * ROUND.length + random.pick(seats)
}
