import { createMarkdown } from '#shared/text/markdown'
import type { Kept } from './masks'

const { escapeHtml, unescapeAll } = createMarkdown().utils

/** Emphasis, or a link. Its words are translated, and its marks are put back around them. */
export interface Pair {
  readonly tag: string
  readonly open: string
  readonly close: string
}

/** One line: words, pieces that are kept, and the two ends of pairs. */
export type Part = string | Kept | { readonly opens: Pair } | { readonly closes: Pair }

const TAG = /(<\/?[a-z][^<>]*>)/i
const MARK = /[\\`*_[\]~|]/g
/** What would make a list, a heading or a quote of a line: "1. Januar" for "January 1". */
const BLOCK_START = /^(?:\d+(?=[.)](?:\s|$))|(?=[-+](?:\s|$)|#+\s|>))/

export const wordsOf = (parts: readonly Part[]) =>
  parts.filter((part) => typeof part === 'string').join('')

/** An element's id is its place among the parts. What is kept is not sent at all. */
export function toHtml(parts: readonly Part[]): string {
  const html = parts.map((part, id) => {
    if (typeof part === 'string') return escapeHtml(part)
    if ('opens' in part) return `<${part.opens.tag} id="${id}">`
    if ('closes' in part) return `</${part.closes.tag}>`
    return `<span id="${id}" translate="no">X</span>`
  })
  return html.join('')
}

interface Element {
  readonly part: Part | undefined
  readonly children: (Element | string)[]
}

function parse(html: string, parts: readonly Part[]): Element {
  const root: Element = { part: undefined, children: [] }
  const open: Element[] = []
  for (const [index, piece] of html.split(TAG).entries()) {
    const { children } = open.at(-1) ?? root
    if (index % 2 === 0) {
      children.push(piece.replace(/&#?\w+;/g, unescapeAll).replaceAll('\n', ' '))
    } else if (piece.startsWith('</')) {
      open.pop()
    } else {
      const element = {
        part: parts[Number(/\bid\s*=\s*["']?(\d+)/.exec(piece)?.[1])],
        children: [],
      }
      children.push(element)
      if (!piece.endsWith('/>')) open.push(element)
    }
  }
  return root
}

/** Markdown does not read `** bold **`, so a space that came inside the marks goes outside. */
function enclose(inner: string, { tag, open, close }: Pair): string {
  const words = inner.trim()
  if (tag === 'a' || !words) return words && open + inner + close
  return inner.replace(words, () => open + words + close)
}

const isKept = (part?: Part): part is Kept => typeof part === 'object' && 'text' in part
const pairOf = (part?: Part) =>
  typeof part === 'object' && 'opens' in part ? part.opens : undefined

/**
 * The line that a translation of `toHtml(parts)` stands for. Emphasis may be lost on the way, but
 * if a link or a kept piece is, or if no words are left, there is no result.
 */
export function fromHtml(html: string, parts: readonly Part[], isMarkdown: boolean) {
  const original = wordsOf(parts)
  const missing = new Set(parts.filter((part) => isKept(part) || pairOf(part)?.tag === 'a'))
  // The star of "Kund*innen" is the provider's, and no emphasis.
  const asText = (words: string) =>
    isMarkdown
      ? words.replace(MARK, (mark) => (original.includes(mark) ? mark : `\\${mark}`))
      : words

  function write(node: Element | string, next?: Element | string): string {
    if (typeof node === 'string') return asText(node)
    const { part, children } = node
    if (isKept(part)) {
      missing.delete(part)
      const touchesWord = part.isAddress && typeof next === 'string' && /^\p{L}/u.test(next)
      return touchesWord ? `${part.text} ` : part.text
    }
    const inner = children.map((child, index) => write(child, children[index + 1])).join('')
    const pair = pairOf(part)
    const text = pair ? enclose(inner, pair) : inner
    if (part && text) missing.delete(part)
    return text
  }

  const line = write(parse(html, parts)).trim()
  if (missing.size > 0 || !line) return undefined
  const beganSo = typeof parts[0] === 'string' && BLOCK_START.test(parts[0])
  return isMarkdown && !beganSo ? line.replace(BLOCK_START, '$&\\') : line
}
