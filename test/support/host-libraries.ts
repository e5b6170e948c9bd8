import { createInstance } from 'i18next'
import { createI18n } from 'vue-i18n'

// Both libraries are set up as docs/i18n-tools.md says. `files` are one locale's, by namespace.

function pluralRule(locale, forms) {
  const rules = new Intl.PluralRules(locale)
  return (count, written) => {
    const zero = written - forms.length
    const form = forms.indexOf(rules.select(count))
    return zero && count === 0 ? 0 : form < 0 ? written - 1 : form + zero
  }
}

const pluralRules = {
  pl: pluralRule('pl', ['one', 'few', 'many']),
  uk: pluralRule('uk', ['one', 'few', 'many']),
  'pt-BR': pluralRule('pt-BR', ['one', 'other']),
  ja: pluralRule('ja', ['other']),
}

export function withVueI18n(locale, { translation, ...namespaces }) {
  const messages = { [locale]: { ...translation, ...namespaces } }
  const { t } = createI18n({
    legacy: false,
    locale,
    messages,
    pluralRules,
    warnHtmlMessage: false,
  }).global
  return (key, params = {}) => t(key, params)
}

export function withI18next(lng, files) {
  const i18next = createInstance()
  const interpolation = { escapeValue: false }
  void i18next.init({ lng, resources: { [lng]: files }, initAsync: false, interpolation })
  const { formatter } = i18next.services
  formatter.add('uppercase', (value, lng) => String(value).toLocaleUpperCase(lng))
  formatter.add('capitalize', (value, lng) =>
    String(value).replace(/^./u, (first) => first.toLocaleUpperCase(lng)),
  )
  return (key, params = {}) => i18next.t(key, params)
}
