import { placeholdersOf, type Form } from '#shared/wording/syntax'
import { categoriesOf } from '../plural-categories'
import type { Remark } from '../remark'
import type { Format, Message } from './format'
import type { Plural } from './plural'

const WORD_JOINER = '\u2060'
const TAG = /<([a-z][\w-]*)\s((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi
const MARK = /\{\{([\w .$]+)\}\}|\{(?=\{)|\$(?=t\()/g

/** `<Trans>` takes attributes from its components. In "a <b and c> d" there is no tag. */
function withoutAttributes(text: string): string {
  return text.replace(TAG, (tag, name: string, rest: string) => {
    if (rest.endsWith('/')) return `<${name}/>`
    return rest.includes('=') || text.includes(`</${name}>`) ? `<${name}>` : tag
  })
}

/** Neighbouring texts as one, since `{{` may have been written as two literals. */
function joined(form: Form): Form {
  return form.reduce<Form>((parts, part) => {
    const last = parts.at(-1)
    if (!last || !('text' in last) || !('text' in part)) return [...parts, part]
    return [...parts.slice(0, -1), { text: last.text + part.text }]
  }, [])
}

/** i18next has no escapes. It leaves `{{word}}` alone if it has no such parameter; the rest is split. */
function defused(text: string, names: readonly string[], isBeforePlaceholder: boolean): string {
  const safe = text.replace(MARK, (mark, word: string | undefined) =>
    word && !names.includes(word.trim()) ? mark : `${mark[0]}${WORD_JOINER}${mark.slice(1)}`,
  )
  return isBeforePlaceholder && safe.endsWith('{') ? safe + WORD_JOINER : safe
}

function spell(form: Form, parameter: Message['parameter']): string {
  const names = ['count', ...placeholdersOf([form]).map((name) => parameter(name).name)]
  const texts = joined(form).map((part, index, { length }) => {
    if ('text' in part) return defused(part.text, names, index < length - 1)
    const { name, casing } = parameter(part.placeholder)
    return casing ? `{{${name}, ${casing}}}` : `{{${name}}}`
  })
  return withoutAttributes(texts.join(''))
}

/** i18next falls back on no other form, so the categories of fractions and millions get the last. */
function bySuffix(language: string, { zero, byCategory }: Plural): [string, Form][] {
  const last = [...byCategory.values()].at(-1) ?? []
  const forms = categoriesOf(language).map((category): [string, Form] => [
    `_${category}`,
    byCategory.get(category) ?? last,
  ])
  return zero ? [['_zero', zero], ...forms] : forms
}

export const toI18next: Format = ({ language, body, parameter }) => {
  const forms = 'form' in body ? [['', body.form] as const] : bySuffix(language, body.plural)
  const texts = forms.map(([suffix, form]) => [suffix, spell(form, parameter)] as const)
  const isSplit = texts.some(([, text]) => text.includes(WORD_JOINER))
  const remarks: Remark[] = isSplit ? [{ reason: 'joiner' }] : []
  return { texts: Object.fromEntries(texts), remarks }
}
