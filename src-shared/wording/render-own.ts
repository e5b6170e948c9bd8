import type { MessageParams } from '../i18n/catalog'
import { renderMessage } from '../i18n/render-message'
import { splitRange } from './ranges'
import { parseMessage, placeholdersOf, type Form, type Forms } from './syntax'

type Casing = (text: string, language?: string) => string

/** As `{name}`, `{Name}` and `{NAME}` show the parameter `name`. */
const casings: readonly Casing[] = [
  (text) => text,
  (text, language = 'en') => text.replace(/^./su, (first) => first.toLocaleUpperCase(language)),
  (text, language = 'en') => text.toLocaleUpperCase(language),
]

/** The parameter that fills a placeholder, and the casing in which it does. */
export function sourceOf(placeholder: string, names: readonly string[]) {
  return casings
    .flatMap((casing) => names.map((name) => ({ name, casing })))
    .find(({ name, casing }) => casing(name) === placeholder)
}

/** The usual name of the parameter behind a placeholder: `name` for `{Name}` and `{NAME}`. */
export function parameterOf(placeholder: string): string {
  const isInCapitals = placeholder === placeholder.toUpperCase()
  return isInCapitals
    ? placeholder.toLowerCase()
    : placeholder.replace(/^./, (c) => c.toLowerCase())
}

const hasChoice = (forms: Forms) => forms.length > 1

/** The placeholders of a message, with `count` if there are forms to choose from. */
export function needsOf(source: string): string[] {
  const forms = parseMessage(source)
  return [...new Set([...placeholdersOf(forms), ...(hasChoice(forms) ? ['count'] : [])])]
}

export function chooseForm(language: string, forms: Forms, count: number): Form {
  const choices = forms.map(splitRange)
  const exact = choices.find(({ range }) => range && range.from <= count && count <= range.to)
  // A message whose forms are their own positions lets vue-i18n's rule say which one it takes.
  const position = renderMessage(language, [...forms.keys()].join(' | '), { count })
  return (exact ?? choices[Number(position)])?.form ?? []
}

/** Renders a key of the company's own. Gives undefined if a parameter is missing. */
export function renderOwn(language: string, source: string, params: MessageParams) {
  const names = Object.keys(params)
  if (needsOf(source).some((placeholder) => !sourceOf(placeholder, names))) return undefined
  const forms = parseMessage(source)
  const form = hasChoice(forms) ? chooseForm(language, forms, Number(params.count)) : forms.flat()
  const shown = (name: string) =>
    name === 'count' ? Number(params.count).toLocaleString(language) : String(params[name])
  const texts = form.map((part) => {
    if ('text' in part) return part.text
    const found = sourceOf(part.placeholder, names)
    return found?.casing(shown(found.name), language)
  })
  return texts.join('')
}
