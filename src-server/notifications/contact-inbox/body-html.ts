import MarkdownIt from 'markdown-it'
import { isOutsideLink } from '#shared/text/links'

// The same dialect as the composer's preview. An image would report who read this, and when.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image')
markdown.validateLink = isOutsideLink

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
export function bodyHtml(body: string): string {
  return markdown.render(body)
}
