import { shortened } from '#shared/notifications/notice-words'
import { createMarkdown } from '#shared/text/markdown'

const PREVIEW_LENGTH = 160
const markdown = createMarkdown()

markdown.core.ruler.push('for_a_host_page', ({ tokens }) => {
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    // A strict content policy forbids the inline style that aligns a table's cells.
    token.attrs = token.attrs?.filter(([name]) => name !== 'style') ?? null
    if (token.type !== 'link_open') continue
    token.attrSet('target', '_blank')
    token.attrSet('rel', 'noopener noreferrer')
  }
})

/** HTML that another site can insert as it is. Markup in the text stays text. */
export function markdownHtml(body: string): string {
  return markdown.render(body)
}

/** The same for a text that has no markup at all. */
export function plainHtml(text: string): string {
  return `<p>${markdown.utils.escapeHtml(text).replaceAll('\n', '<br>')}</p>`
}

/** The first words, without their marks. */
export function previewOfMarkdown(body: string): string {
  const pieces = markdown
    .parse(body, {})
    .flatMap(({ children }) => [
      ...(children ?? []).map(({ tag, content }) => (tag === 'br' ? ' ' : content)),
      ' ',
    ])
  return shortened(pieces.join(''), PREVIEW_LENGTH)
}
