import { createMarkdown } from '#shared/text/markdown'

const markdown = createMarkdown()

interface Stretch {
  readonly start: number
  readonly end: number
}

function lineStartsIn(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]
}

/**
 * Where the paragraphs, headings and cells of a Markdown text are. All else is its structure:
 * bullets, rules, code blocks, definitions of links. The parser knows only lines, so each
 * block's words are looked up from its first line on.
 */
export function findProse(text: string) {
  const env: { references?: Record<string, never> } = {}
  const lineStarts = lineStartsIn(text)
  const stretches: Stretch[] = []
  let isInTable = false
  let cursor = 0
  for (const { type, map, content } of markdown.parse(text, env)) {
    if (type.startsWith('table_')) isInTable = type === 'table_open'
    if (map) cursor = Math.max(cursor, lineStarts[map[0]] ?? 0)
    if (type !== 'inline') continue
    let start: number | undefined
    for (const line of content.split('\n')) {
      const written = (isInTable ? line.replaceAll('|', '\\|') : line).trim()
      const at = text.indexOf(written, cursor)
      if (at < 0) continue
      start ??= at
      cursor = at + written.length
    }
    if (start !== undefined) stretches.push({ start, end: cursor })
  }
  return { stretches, hasReferences: env.references !== undefined }
}
