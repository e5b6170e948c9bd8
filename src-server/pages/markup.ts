/** Text that is markup already. Everything else in a template is escaped. */
class Markup {
  constructor(readonly source: string) {}
}

/** `false`, `null` and `undefined` write nothing, so that `condition && html` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[]

/** XML has no way to write these, not even as a reference. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source
  if (content === false || content === null || content === undefined) return ''
  if (typeof content === 'object') return content.map(sourceOf).join('')
  return String(content)
    .replace(UNWRITABLE, '\uFFFD')
    .replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character)
}

/** For HTML and XML alike. A value is safe between tags, and inside a quoted attribute. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(''))
}

/** Only for what `text/html.ts` has rendered, which has escaped the text itself. */
export const rendered = (source: string): Markup => new Markup(source)
