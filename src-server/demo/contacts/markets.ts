import { z } from 'zod'
import data from './markets.json'

export const marketNames = [
  'british',
  'american',
  'german',
  'ukrainian',
  'polish',
  'french',
  'spanish',
  'portuguese',
  'japanese',
  'chinese',
] as const

export type MarketName = (typeof marketNames)[number]

/** "Олена=olena": after the sign comes the spelling for addresses, where accents are not all. */
const name = z.string().transform((entry) => {
  const [written = entry, latin = written] = entry.split('=')
  return {
    written,
    latin: latin
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  }
})

function list<Item>(item: z.ZodType<Item, string>) {
  return z
    .string()
    .transform((text) => text.split(', '))
    .pipe(z.array(item))
}

const marketSchema = z.object({
  places: z.array(z.object({ locale: z.string(), country: z.string(), currency: z.string() })),
  /** Hours ahead of UTC. */
  utcOffset: z.int(),
  nameOrder: z.enum(['given family', 'family given', 'familygiven']),
  givenNames: list(name),
  familyNames: list(name),
  /** What follows the family name in a firm's domain. No trade is named, so any story fits. */
  firms: list(z.string()),
  products: list(z.string()),
})

export type Market = z.infer<typeof marketSchema>

/** Customers who share a language, a stock of names and a working day. */
export const markets = z.record(z.enum(marketNames), marketSchema).parse(data)
