import { useI18n } from 'vue-i18n'
import { english, type Translate } from '#shared/i18n/catalog'
import { withCount } from '#shared/i18n/plurals'
import { describeProblem, type Problem } from '#shared/problems/problem'

/** vue-i18n's own `t` takes any string. This one takes only the keys of the English catalog. */
export function useText(): Translate {
  const i18n = useI18n({ useScope: 'global' })
  return (key, params) => {
    const { named, options } = withCount(i18n.locale.value, params)
    return i18n.t(key, named, options)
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
