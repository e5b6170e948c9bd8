const CLDR_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** Enough whole numbers to meet every category but that of French millions. */
const SAMPLE_COUNTS = Array.from({ length: 200 }, (_, count) => count)

/** Every category of a language, in the order in which a message lists its forms. */
export function categoriesOf(language: string): Intl.LDMLPluralRule[] {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions()
  return CLDR_ORDER.filter((category) => pluralCategories.includes(category))
}

type Counts = ReadonlyMap<Intl.LDMLPluralRule, readonly number[]>

/** Intl takes a millisecond or two for a language, which adds up over a catalog. */
const known = new Map<string, Counts>()

function sampleCounts(language: string): Counts {
  const rules = new Intl.PluralRules(language)
  const groups = new Map(categoriesOf(language).map((category) => [category, Array<number>()]))
  for (const count of SAMPLE_COUNTS) groups.get(rules.select(count))?.push(count)
  return new Map([...groups].filter(([, counts]) => counts.length > 0))
}

/** The sample counts of each category that has any. Polish `other` is only for fractions. */
export function countsByCategory(language: string): Counts {
  const counts = known.get(language) ?? sampleCounts(language)
  known.set(language, counts)
  return counts
}
