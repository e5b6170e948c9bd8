import MarkdownIt, { type Token } from 'markdown-it'
import type { SourceText } from '#shared/translation/endpoints'
import { MASK, mask } from './masks'
import { fromHtml, toHtml, wordsOf, type Pair, type Part } from './phrase'
import { findProse } from './prose'

/** It finds only pairs, and gives all other text back as it was written. */
const pairFinder = new MarkdownIt('zero').enable(['emphasis', 'strikethrough', 'link'])
pairFinder.normalizeLink = (url) => url

/** With the indentation and the marks of a quote that follow it. */
const LINE_BREAK = /(\\?\n[ \t>]*)/

/** A line for the provider. */
export interface Phrase {
  readonly html: string
  /** Undefined if the translation lost something. */
  readonly restore: (html: string) => string | undefined
}

/** A text in order: what stays as it is, and what is to be translated. */
export type Piece = string | Phrase

type Masked = ReturnType<typeof mask>

function written(part: Part): string {
  if (typeof part === 'string') return part
  if ('opens' in part) return part.opens.open
  return 'closes' in part ? part.closes.close : part.text
}

function piecesOfLine(parts: readonly Part[], isMarkdown: boolean): Piece[] {
  const text = parts.map(written).join('')
  if (!/\p{L}/u.test(wordsOf(parts))) return [text]
  return [
    text.slice(0, text.length - text.trimStart().length),
    { html: toHtml(parts).trim(), restore: (html) => fromHtml(html, parts, isMarkdown) },
    text.slice(text.trimEnd().length),
  ]
}

function partsOfText(text: string, { kept }: Masked): Part[] {
  return text
    .split(MASK)
    .flatMap((piece, index): Part[] | Part => (index % 2 ? kept[Number(piece)] : piece) ?? [])
    .filter((part) => part !== '')
}

function pairOf(token: Token, { unmask }: Masked): Pair {
  const { tag, markup } = token
  if (tag !== 'a') return { tag, open: markup, close: markup }
  return { tag, open: '[', close: `](${unmask(String(token.attrGet('href')))})` }
}

/** Each line is translated by itself, unless a link or emphasis reaches into the next. */
function piecesOfProse(masked: Masked, isMarkdown: boolean): Piece[] {
  const tokens = isMarkdown ? pairFinder.parseInline(masked.masked, {})[0]?.children : undefined
  const pieces: Piece[] = []
  const open: Pair[] = []
  let line: Part[] = []

  function addText(text: string): void {
    for (const [index, piece] of text.split(LINE_BREAK).entries()) {
      if (index % 2 === 0) line.push(...partsOfText(piece, masked))
      else if (open.length > 0) line.push({ text: piece, isAddress: false })
      else {
        pieces.push(...piecesOfLine(line, isMarkdown), piece)
        line = []
      }
    }
  }

  if (!tokens) addText(masked.masked)
  for (const token of tokens ?? []) {
    const closes = token.nesting < 0 && open.pop()
    if (closes) line.push({ closes })
    else if (token.nesting === 0) addText(token.content)
    else {
      const opens = pairOf(token, masked)
      open.push(opens)
      line.push({ opens })
    }
  }
  return [...pieces, ...piecesOfLine(line, isMarkdown)]
}

export function takeApart({ text, format }: SourceText): Piece[] {
  if (format === 'plain') return piecesOfProse(mask(text, 'plain'), false)
  const { stretches, hasReferences } = findProse(text)
  const syntax = hasReferences ? 'withReferences' : 'markdown'
  const pieces = stretches.flatMap(({ start, end }, index) => [
    text.slice(stretches[index - 1]?.end ?? 0, start),
    ...piecesOfProse(mask(text.slice(start, end), syntax), true),
  ])
  return [...pieces, text.slice(stretches.at(-1)?.end ?? 0)]
}
