import { useI18n } from 'vue-i18n'
import { english, type Translate } from '#shared/i18n/catalog'
import { withCount } from '#shared/i18n/plurals'
import { describeProblem, type Problem } from '#shared/problems/problem'

/** The texts without parameters, by the messages that they came from. A list asks for hundreds. */
const plainTexts = new WeakMap<object, Map<string, string>>()

/** vue-i18n's own `t` takes any string. This one takes only the keys of the English catalog. */
export function useText(): Translate {
  const i18n = useI18n({ useScope: 'global' })
  return (key, params) => {
    const { named, options } = withCount(i18n.locale.value, params)
    if (params) return i18n.t(key, named, options)
    const messages = i18n.getLocaleMessage(i18n.locale.value)
    const known = plainTexts.get(messages) ?? new Map<string, string>()
    const text = known.get(key) ?? i18n.t(key)
    plainTexts.set(messages, known.set(key, text))
    return text
  }
}

/** Words for problems that are shown away from a form, and so from a field's label. */
export function useProblemText(): (problems: readonly Problem[]) => string {
  const t = useText()
  return (problems) =>
    problems.map((problem) => describeProblem(t, problem, t(fieldKey(problem.field)))).join(' ')
}

function isNamedField(field: string): field is keyof typeof english.app.field {
  return Object.hasOwn(english.app.field, field)
}

export function fieldKey(path = '') {
  // "audience.maxAge" and "title.de" each have one part that names the field.
  const field = path.split('.').findLast(isNamedField)
  return `app.field.${field ?? 'other'}` as const
}
