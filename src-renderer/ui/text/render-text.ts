import type { Token } from 'markdown-it'
import { h, type VNodeChild } from 'vue'
import { isOutsideLink } from '#shared/text/links'
import { createMarkdown } from '#shared/text/markdown'
import type { Marker } from './highlighting'

const markdown = createMarkdown()
const MENTION = 'rounded-[4px] bg-accent/12 px-1 py-px font-medium text-accent'

export type Dialect = typeof markdown

function link(href: string, children: VNodeChild[]): VNodeChild {
  return h('a', { href, title: href, target: '_blank', rel: 'noopener noreferrer' }, children)
}

function element(opening: Token, children: VNodeChild[]): VNodeChild {
  if (opening.hidden) return children
  if (opening.tag === 'a') return link(String(opening.attrGet('href')), children)
  return h(opening.tag, { start: opening.attrGet('start') }, children)
}

function leaf(token: Token, mark: Marker): VNodeChild {
  if (token.children) return tree(token.children, mark)
  if (token.type === 'mention') return h('bdi', { class: MENTION }, mark(token.content))
  if (token.tag === 'code') return h(token.block ? 'pre' : 'code', mark(token.content))
  return token.tag === 'br' || token.tag === 'hr' ? h(token.tag) : mark(token.content)
}

function tree(tokens: readonly Token[], mark: Marker): VNodeChild[] {
  const root: VNodeChild[] = []
  const open: { token: Token; children: VNodeChild[] }[] = []
  const append = (child: VNodeChild) => (open.at(-1)?.children ?? root).push(child)
  for (const token of tokens) {
    const closed = token.nesting < 0 ? open.pop() : undefined
    if (closed) append(element(closed.token, closed.children))
    else if (token.nesting > 0) open.push({ token, children: [] })
    else append(leaf(token, mark))
  }
  return root
}

/** Builds nodes, not a string of HTML, so that no text can ever be read as markup. */
export function renderMarkdown(text: string, mark: Marker, dialect = markdown): VNodeChild[] {
  return tree(dialect.parse(text, {}), mark)
}

/** The text exactly as it was typed, with its web addresses as links. */
export function renderPlain(text: string, mark: Marker): VNodeChild[] {
  const nodes: VNodeChild[] = []
  let done = 0
  for (const { index, lastIndex, url } of markdown.linkify.match(text) ?? []) {
    if (!isOutsideLink(url)) continue
    nodes.push(mark(text.slice(done, index)), link(url, mark(text.slice(index, lastIndex))))
    done = lastIndex
  }
  return [...nodes, mark(text.slice(done))]
}
