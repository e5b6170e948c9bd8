import type { Tag } from '#shared/tags/tag'
import { categoryPresetFor } from './vocabulary'

/** From the surest way to list names to the least sure: a name may hold a comma or a space. */
const SEPARATORS = [/\n/, /[,;|]/, /\s+/]

function nameKey(name: string): string {
  return name
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase()
}

/** The tag that each name in a list stands for, or undefined where there is none. */
function tagsNamed(text: string, tags: readonly Tag[], depth = 0): (Tag | undefined)[] {
  const key = nameKey(text)
  const tag = text.includes('\n') ? undefined : tags.find(({ name }) => nameKey(name) === key)
  const separator = SEPARATORS[depth]
  if (tag || !separator) return [tag]
  const parts = text.split(separator).filter((part) => part.trim() !== '')
  // In a list with commas, "not quick" is one name.
  const next = parts.length > 1 && depth > 0 ? SEPARATORS.length : depth + 1
  return parts.flatMap((part) => tagsNamed(part, tags, next))
}

export interface TagMatch {
  readonly tags: readonly Tag[]
  /** Whether the tags say all that the text did. */
  readonly complete: boolean
}

function matchOf(found: readonly (Tag | undefined)[]): TagMatch {
  const tags = found.filter((tag) => tag !== undefined)
  return { tags, complete: tags.length > 0 && tags.length === found.length }
}

export function matchTags(text: string, tags: readonly Tag[]): TagMatch {
  const labelsFirst = tags.toSorted(
    (a, b) => Number(b.kind === 'label') - Number(a.kind === 'label'),
  )
  return matchOf(tagsNamed(text, labelsFirst))
}

/** A category is a phrase, never split into words: "Not billing" is not about billing. */
export function matchCategories(text: string, tags: readonly Tag[]): TagMatch {
  const categories = tags.filter(({ kind }) => kind === 'category')
  const phrases = text.split('\n')
  const named = phrases.map((phrase) =>
    categories.find(({ name }) => nameKey(name) === nameKey(phrase)),
  )
  const meant = phrases.map((phrase, index) => {
    const preset = categoryPresetFor(phrase)
    return named[index] ?? categories.find((tag) => tag.visible && tag.preset === preset)
  })
  return { tags: matchOf(meant).tags, complete: matchOf(named).complete }
}
