import type { Form } from '#shared/wording/syntax'
import { escapeText } from '../escape-text'
import { LINKS, type Format } from './format'

const modifiers = { capitalize: 'capitalize', uppercase: 'upper' }

/** vue-i18n changes the case only of a linked message, so `{Name}` links to one that is `{name}`. */
export const toVueI18n: Format = ({ body, parameter }) => {
  const links = new Map<string, string>()
  const spell = (form: Form) =>
    form.map((part) => {
      if ('text' in part) return escapeText(part.text)
      const { name, casing } = parameter(part.placeholder)
      if (!casing) return `{${name}}`
      links.set(name, `{${name}}`)
      return `@.${modifiers[casing]}:{'${LINKS}.${name}'}`
    })
  const forms =
    'form' in body
      ? [body.form]
      : [...(body.plural.zero ? [body.plural.zero] : []), ...body.plural.byCategory.values()]
  const text = forms.map((form) => spell(form).join('') || "{''}").join(' | ')
  return { texts: { '': text }, links: Object.fromEntries(links) }
}
