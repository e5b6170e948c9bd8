const COUNTS = [...Array(101).keys()]
const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** A whole number for each plural form of a language, in the order in which a message has them. */
export function sampleCounts(language: string): number[] {
  const rules = new Intl.PluralRules(language)
  // Zero comes last, since it is a poor example of a form that others share.
  const counts = [...COUNTS.slice(1), 0]
  return PLURAL_ORDER.flatMap((form) => counts.find((count) => rules.select(count) === form) ?? [])
}
