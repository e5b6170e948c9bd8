import type { StateInline } from 'markdown-it'
import type { Company, Member } from '../companies/company'
import { decide } from '../companies/decide'
import type { Role } from '../companies/role'
import { createMarkdown } from '../text/markdown'

export interface Mentionable extends Pick<Member, 'id' | 'name' | 'email'> {
  /** What follows the `@`: the name, with the address if a colleague has the same. */
  readonly handle: string
}

interface Team {
  readonly company: Pick<Company, 'kind' | 'ownerId'>
  readonly members: readonly Member[]
  readonly roles: readonly Role[]
}

/** Scripts without spaces have no mark for the end of a word. */
const WORD_PART = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}]/u

/** The members who may see tickets. */
export function mentionableIn({ company, members, roles }: Team): Mentionable[] {
  const seat = { company, roles, isOperator: company.kind === 'platform' }
  const readers = members.filter((member) => decide({ ...seat, member }, 'tickets.view').allowed)
  return readers.map(({ id, name, email }) => {
    const namesakes = readers.filter((other) => other.name.toLowerCase() === name.toLowerCase())
    return { id, name, email, handle: namesakes.length > 1 ? `${name} (${email})` : name }
  })
}

/** Whether the text goes on with this handle, and not with a longer word, a host or an address. */
function startsWithHandle(text: string, handle: string): boolean {
  if (text.slice(0, handle.length).toLowerCase() !== handle.toLowerCase()) return false
  const rest = text.slice(handle.length, handle.length + 2)
  return !WORD_PART.test(rest.replace(/^[.@_-]/, '').charAt(0))
}

function mentionRule(people: readonly Mentionable[]) {
  const longestFirst = people.toSorted((a, b) => b.handle.length - a.handle.length)
  return (state: StateInline, silent: boolean): boolean => {
    const { src, pos, posMax } = state
    if (src[pos] !== '@' || state.linkLevel > 0) return false
    const before = src.charAt(pos - 1)
    if (WORD_PART.test(before) || /[./+=-]/.test(before)) return false
    const rest = src.slice(pos + 1, posMax)
    const person = longestFirst.find(({ handle }) => startsWithHandle(rest, handle))
    if (!person) return false
    if (!silent) {
      const token = state.push('mention', '', 0)
      token.content = `@${person.name}`
      token.info = person.id
    }
    state.pos += 1 + person.handle.length
    return true
  }
}

/**
 * The dialect of notes. A mention is plain text, so it reads well in a draft, a search and an
 * export. One parser shows it and notifies, so a name in code or in an address does neither.
 */
export function createNoteMarkdown(people: readonly Mentionable[]) {
  const markdown = createMarkdown()
  markdown.inline.ruler.push('mention', mentionRule(people))
  return markdown
}

/** Each of them once. */
export function mentionedIn(note: string, people: readonly Mentionable[]): Mentionable[] {
  if (!note.includes('@')) return []
  const tokens = createNoteMarkdown(people)
    .parse(note, {})
    .flatMap(({ children }) => children ?? [])
  return people.filter(({ id }) =>
    tokens.some(({ type, info }) => type === 'mention' && info === id),
  )
}
