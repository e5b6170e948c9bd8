import { DAY } from '#shared/time/clock'
import { fullName, type Customer } from '../contacts/customer'
import { markets } from '../contacts/markets'
import { cycle, type Random } from '../random'
import type { Agent } from '../team'
import type { Telling } from './schedule'

/** Roughly what one euro buys, so that a sum looks right in each currency. */
const EURO: Readonly<Record<string, number>> = { PLN: 4, UAH: 45, BRL: 6, JPY: 160, CNY: 8 }
const MONTHLY_PRICE = 49

export interface Cast {
  readonly customer: Customer
  readonly agent: Agent
  readonly createdAt: number
}

function money({ place: { locale, currency } }: Customer, euros: number): string {
  return (euros * (EURO[currency] ?? 1)).toLocaleString(locale, { style: 'currency', currency })
}

/** Each is worked out only if the story asks for it. */
function detailsOf({ story }: Telling, { customer, agent, createdAt }: Cast, random: Random) {
  const market = markets[story.market]
  const { contact, place } = customer
  const lastMonth = new Date(createdAt - new Date(createdAt).getUTCDate() * DAY)
  const someone = () => random.pick(market.givenNames.filter((n) => n.written !== customer.given))
  const details: Record<string, () => string | number | null> = {
    name: () => contact.name,
    given: () => customer.given,
    family: () => customer.family,
    email: () => contact.email,
    domain: () => customer.domain,
    product: () => customer.product,
    agent: () => agent.name.replace(/ .*/, ''),
    colleague: () => fullName(market, someone().written, random.pick(market.familyNames).written),
    order: () => `SO-${random.between(10_200, 48_900)}`,
    purchase: () => `PO-${random.between(310, 2900)}`,
    invoice: () => `INV-${random.between(1100, 9800)}`,
    bill: () => `TL-${random.between(204_000, 289_000)}`,
    sku: () => `${random.pick(['AR', 'BX', 'HM', 'KT', 'NV', 'PL'])}-${random.between(1010, 8990)}`,
    few: () => random.between(5, 19),
    many: () => random.between(12, 94) * 10 + random.between(5, 9),
    digits: () => random.between(1000, 9999),
    amount: () => money(customer, random.between(8000, 190_000) / 100),
    price: () => money(customer, MONTHLY_PRICE),
    month: () => lastMonth.toLocaleString(place.locale, { month: 'long', timeZone: 'UTC' }),
  }
  return details
}

/** Fills in the texts of one ticket. A detail stays the same from its title to its last reply. */
export function wordingFor(telling: Telling, cast: Cast, random: Random): (text: string) => string {
  const details = detailsOf(telling, cast, random)
  const settled = new Map<string, string>()

  function detail(_placeholder: string, name: string): string {
    const value = settled.get(name) ?? details[name]?.()?.toString()
    if (value === undefined) throw new Error(`"${telling.story.title}" asks for {${name}}`)
    settled.set(name, value)
    return value
  }

  return (text) =>
    text
      .replace(/\[\[(.+?)\]\]/gs, (_, options: string) =>
        cycle(options.split('|'), telling.variant),
      )
      .replace(/\{([a-z]+)\}/g, detail)
}
