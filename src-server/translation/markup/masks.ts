import { createMarkdown } from '#shared/text/markdown'

/** Unicode's object replacement character, on both sides of a number, stands for a kept piece. */
const SIGN = '\uFFFC'
export const MASK = /\uFFFC(\d+)\uFFFC/g

const anyOf = (...patterns: RegExp[]) =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'gu')

/** `{{name}}`, `{{name|fallback}}` and `{name}`. A sign that the text has itself is kept too. */
const PLACEHOLDER = /\{\{[^{}\n]*\}\}|\{[\w.]+\}|\uFFFC/u
const CODE = /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)/u
const ESCAPE = /\\[!-/:-@[-`{-~]|&#?\w{1,32};/u
const DESTINATION = /(?<=\]\()(?:[^()]|\([^()]*\))+(?=\))/u
const EMPTY_LINK = /\[\s*\]\([^()]*\)/u
const AUTOLINK = /<[^\s<>:@]+[:@][^\s<>]+>/u
/** Its words are also the name of its definition. */
const REFERENCE = /(?:\[[^[\]\n]+\])?\[[^[\]\n]*\](?!\()/u
/** `:name`, `@name`, `%s` and `snake_case`. */
const NAME = /(?<![^\s(*])[:@][a-z]\w*|%[sd]\b|(?<![\p{L}\p{N}])[a-z\d]+(?:_[a-z\d]+)+/giu

const IN_MARKDOWN = [CODE, ESCAPE, EMPTY_LINK, DESTINATION, AUTOLINK, PLACEHOLDER]
const FIRST = {
  plain: anyOf(PLACEHOLDER),
  markdown: anyOf(...IN_MARKDOWN),
  withReferences: anyOf(...IN_MARKDOWN, REFERENCE),
}

const { linkify } = createMarkdown()

export interface Kept {
  readonly text: string
  /** A bare address, which would take in any letter that came right after it. */
  readonly isAddress: boolean
}

/** Takes out of a text all that must come through a translation letter for letter. */
export function mask(text: string, syntax: keyof typeof FIRST) {
  const kept: Kept[] = []
  const unmask = (masked: string) =>
    masked.replace(MASK, (_mask, index: string) => kept[Number(index)]?.text ?? '')
  const keep = (piece: string, isAddress = false) =>
    `${SIGN}${kept.push({ text: piece, isAddress }) - 1}${SIGN}`

  const first = text.replace(FIRST[syntax], (piece) => keep(piece))
  let masked = ''
  let done = 0
  for (const { index, lastIndex } of linkify.match(first) ?? []) {
    const address = first.slice(index, lastIndex).replace(/[*_~]{1,3}$/, '')
    // An address that begins or ends inside a mask would tear it apart.
    if (address.replace(MASK, '').includes(SIGN)) continue
    masked += first.slice(done, index) + keep(unmask(address), true)
    done = index + address.length
  }
  masked = (masked + first.slice(done)).replace(NAME, (name) => keep(name))
  return { masked, kept, unmask }
}
