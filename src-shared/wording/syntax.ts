import { createParser, type MessageNode } from '@intlify/message-compiler'
import { refusal } from '../problems/problem'

type Part = { readonly text: string } | { readonly placeholder: string }

export type Form = readonly Part[]

/** A message's plural forms. One that has no plural is its only form. */
export type Forms = readonly Form[]

const EXCERPT = 32

function unreadable(source: string, offset = 0) {
  // The compiler may stop well after the mark that began the trouble.
  const mark = source.slice(0, offset + 1).search(/[{@|][^{@|]*$/)
  const start = Math.max(0, (mark < 0 ? offset : mark) - EXCERPT / 2)
  const cut = source.slice(start, start + EXCERPT).toWellFormed()
  const excerpt = `${start > 0 ? '…' : ''}${cut}${start + EXCERPT < source.length ? '…' : ''}`
  return refusal('message-syntax', { field: 'text', params: { excerpt } })
}

function partsOf({ items }: MessageNode, source: string): Part[] {
  return items.map((item) => {
    if (!('key' in item) && !('index' in item)) return { text: item.value ?? '' }
    if ('key' in item && typeof item.key === 'string') return { placeholder: item.key }
    // Nothing fills `{0}`, and a link (`@:key`) could lead to text that is not for customers.
    throw unreadable(source, item.loc?.start.offset)
  })
}

/** Reads a message with vue-i18n's compiler, and refuses one that does not compile. */
export function parseMessage(source: string): Forms {
  const parser = createParser({
    onError({ location }) {
      throw unreadable(source, location?.start.offset)
    },
  })
  // The compiler drops an open brace at the very end in silence, and objects once a name follows.
  if (source.trimEnd().endsWith('{')) parser.parse(`${source}name`)
  const { body } = parser.parse(source)
  return ('cases' in body ? body.cases : [body]).map((form) => partsOf(form, source))
}

export function placeholdersOf(forms: Forms): string[] {
  const names = forms.flat().flatMap((part) => ('placeholder' in part ? part.placeholder : []))
  return [...new Set(names)]
}

function spell(part: Part): string {
  if ('placeholder' in part) return `{${part.placeholder}}`
  return part.text.replace(/[{}@|\\]/g, (mark) => (mark === '\\' ? "{'\\\\'}" : `{'${mark}'}`))
}

/** The same message in one spelling of the many that compile, which a small client can read. */
export function normalizeMessage(source: string): string {
  return parseMessage(source)
    .map((form) => form.map(spell).join('') || "{''}")
    .join(' | ')
}
