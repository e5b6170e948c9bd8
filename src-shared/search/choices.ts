import type { Member } from '../companies/company'
import type { Tag, TagKind } from '../tags/tag'
import { openStatuses, priorities, sources } from '../tickets/ticket'
import { NOBODY, type Criteria } from '../tickets/views'
import type { Operator } from './operators'
import { foldedWords } from './words'

/** The names that a company gives to the values of operators. */
export interface Vocabulary {
  readonly memberId: string
  readonly members: readonly Pick<Member, 'id' | 'name' | 'email'>[]
  readonly tags: readonly Pick<Tag, 'id' | 'kind' | 'name'>[]
}

export interface Choice {
  readonly name: string
  /** Understood when typed in full, but never suggested. */
  readonly alias?: string
  readonly criteria: Criteria
}

const open = { name: 'open', criteria: { statuses: openStatuses } }
const resolved: Choice = { name: 'resolved', criteria: { statuses: ['resolved'] } }
const snoozed = { name: 'snoozed', criteria: { snoozed: true } }

const tagsOf =
  (wanted: TagKind) =>
  ({ tags }: Vocabulary) =>
    tags
      .filter(({ kind }) => kind === wanted)
      .map(({ id, name }) => ({ name, criteria: { tagIds: [id] } }))

export const choicesFor: Record<Operator, (vocabulary: Vocabulary) => Choice[]> = {
  status: () => [
    open,
    { name: 'needs-reply', alias: 'wait-moderator', criteria: { statuses: ['wait-moderator'] } },
    { name: 'waiting', alias: 'wait-customer', criteria: { statuses: ['wait-customer'] } },
    snoozed,
    resolved,
  ],
  priority: () =>
    priorities.toReversed().map((priority) => ({ name: priority, criteria: { priority } })),
  assignee: ({ memberId, members }) => [
    { name: 'me', criteria: { assignee: memberId } },
    { name: 'none', alias: 'nobody', criteria: { assignee: NOBODY } },
    ...members.map(({ id, name, email }) => ({ name, alias: email, criteria: { assignee: id } })),
  ],
  label: tagsOf('label'),
  category: tagsOf('category'),
  // Contacts are too many to list. The text index finds them.
  from: () => [],
  is: () => [
    snoozed,
    open,
    resolved,
    { name: 'unassigned', criteria: { assignee: NOBODY } },
    { name: 'public', criteria: { visibility: 'public' } },
  ],
  source: () => sources.map((source) => ({ name: source, criteria: { source } })),
}

const spaced = (text: string) => ` ${foldedWords(text).join(' ')}`

/** Those with a word that begins with what was typed. */
export function choicesBegunBy(typed: string, choices: readonly Choice[]): Choice[] {
  const begun = spaced(typed)
  if (typed && !begun.trim()) return choices.filter(({ name }) => name.includes(typed))
  return choices.filter(({ name }) => spaced(name).includes(begun))
}

/** By spelling before words, so that "C#" and "C++" can be told apart. */
export function choicesNamed(typed: string, choices: readonly Choice[]): Choice[] {
  const [spelling, words] = [typed.toLowerCase(), spaced(typed)]
  const exact = choices.filter(({ name, alias }) =>
    [name.toLowerCase(), alias?.toLowerCase()].includes(spelling),
  )
  if (exact.length > 0 || !words.trim()) return exact
  return choices.filter(({ name }) => spaced(name) === words)
}
