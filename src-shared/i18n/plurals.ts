const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** A message lists the forms that CLDR gives its language, and its last stands for the rest. */
function pluralRuleOf(language: string) {
  const rules = new Intl.PluralRules(language)
  const { pluralCategories } = rules.resolvedOptions()
  const forms = PLURAL_ORDER.filter((form) => pluralCategories.includes(form))
  return (count: number, written: number) =>
    Math.min(forms.indexOf(rules.select(count)), written - 1)
}

/** As vue-i18n takes them. English stays with its own rule, which allows a form for zero. */
export function pluralRulesOf(languages: readonly string[]) {
  const others = languages.filter((language) => language !== 'en')
  return Object.fromEntries(others.map((language) => [language, pluralRuleOf(language)]))
}
