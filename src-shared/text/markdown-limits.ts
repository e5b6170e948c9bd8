import type { StateBlock, StateCore, Token } from 'markdown-it'
import { NESTING_LIMIT } from '../problems/nesting'

/** A table's short rows are filled up with cells, so a small text can ask for millions. */
const BLOCK_LIMIT = 30_000
/** A paragraph or a cell is its start, its text and its end. */
const TOKEN_LIMIT = 3 * BLOCK_LIMIT

/** A rule for blocks, which ends the parsing of a text that `plainIfExcessive` will replace. */
export function stopIfExcessive(state: StateBlock, _start: number, endLine: number): boolean {
  if (state.tokens.length <= TOKEN_LIMIT) return false
  state.line = endLine
  return true
}

function nestsTooDeep(tokens: readonly Token[], outer = 0): boolean {
  let depth = outer
  return tokens.some(({ nesting, children }) => {
    depth += nesting
    return depth > NESTING_LIMIT || (children !== null && nestsTooDeep(children, depth))
  })
}

function plainParagraph({ src, Token }: StateCore): Token[] {
  const lines = src.split('\n')
  const inline = new Token('inline', '', 0)
  inline.content = src
  inline.children = lines.flatMap((line, index) => {
    const text = Object.assign(new Token('text', '', 0), { content: line })
    return index === 0 ? text : [new Token('hardbreak', 'br', 0), text]
  })
  const tokens = [
    new Token('paragraph_open', 'p', 1),
    inline,
    new Token('paragraph_close', 'p', -1),
  ]
  return tokens.map((token) => Object.assign(token, { block: true }))
}

/**
 * Shows a text past the limits as it was typed. The parser by itself silently drops blocks that lie
 * too deep, and nests emphasis without end, which overflows the stack of whoever draws it.
 */
export function plainIfExcessive(state: StateCore): void {
  if (state.tokens.length > TOKEN_LIMIT || nestsTooDeep(state.tokens)) {
    state.tokens = plainParagraph(state)
  }
}
