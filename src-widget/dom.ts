import theme from './theme.css?inline'

export type Child = Node | string | false | null | undefined
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>

export const present = (children: readonly Child[]) =>
  children.flatMap((child) => (child ? [child] : []))

/** `true` is an attribute without a value, and `false` none. A child's text stays text. */
function filled<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue
    made.setAttribute(name, value === true ? '' : String(value))
  }
  made.append(...present(children))
  return made
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children)
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]) {
  const made = element('button', { type: 'button', ...attributes }, ...children)
  made.addEventListener('click', onClick)
  return made
}

/** `outline` is a path on a grid of 24. */
export function icon(outline: string): SVGElement {
  const svg = (tag: string) => document.createElementNS('http://www.w3.org/2000/svg', tag)
  const path = filled(svg('path'), { d: outline }, [])
  return filled(svg('svg'), { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, [path])
}

/** A content policy forbids style elements and attributes, but not a constructed sheet. */
export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  return sheet
}

/** An element that the page's styles do not reach into, except for the `--ib-*` variables. */
export function isolated(content: Element, ...sheets: CSSStyleSheet[]): HTMLElement {
  const root = element('div', { class: 'ideabug-root' })
  const shadow = root.attachShadow({ mode: 'open' })
  shadow.adoptedStyleSheets = [sheetOf(theme), ...sheets]
  shadow.append(content)
  return root
}
