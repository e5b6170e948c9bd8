import MarkdownIt from 'markdown-it'
import { isOutsideLink } from './links'
import { plainIfExcessive, stopIfExcessive } from './markdown-limits'

/**
 * The one dialect, so that a text looks in a mail or the widget as it did in the console. It has
 * no HTML, and no images: fetching one would tell its server who read the text, and when.
 */
export function createMarkdown() {
  const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image')
  markdown.validateLink = isOutsideLink
  markdown.block.ruler.before('table', 'stop_if_excessive', stopIfExcessive)
  markdown.core.ruler.push('plain_if_excessive', plainIfExcessive)
  return markdown
}
