import type { MessageParams } from './catalog'

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** A message lists the forms that CLDR gives its language, and its last stands for the rest. */
function pluralRuleOf(language: string) {
  const rules = new Intl.PluralRules(language)
  const { pluralCategories } = rules.resolvedOptions()
  const forms = PLURAL_ORDER.filter((form) => pluralCategories.includes(form))
  return (count: number, written: number): number => {
    const form = forms.indexOf(rules.select(count))
    // As in vue-i18n, a company's own English message may begin with a form for zero.
    if (language === 'en' && written === 3) return count === 0 ? 0 : form + 1
    return Math.min(form, written - 1)
  }
}

/** As vue-i18n takes them. */
export function pluralRulesOf(languages: readonly string[]) {
  return Object.fromEntries(languages.map((language) => [language, pluralRuleOf(language)]))
}

const numberFormats = new Map<string, Intl.NumberFormat>()

/** `count` chooses the plural form, and is shown as the language writes numbers. */
export function withCount(language: string, params: MessageParams = {}) {
  const { count } = params
  if (typeof count !== 'number') return { named: params, options: {} }
  const numbers = numberFormats.get(language) ?? new Intl.NumberFormat(language)
  numberFormats.set(language, numbers)
  return { named: { ...params, count: numbers.format(count) }, options: { plural: count } }
}
