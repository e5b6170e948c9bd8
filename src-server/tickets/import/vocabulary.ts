import type { Tag } from '#shared/tags/tag'
import type { Priority, Status } from '#shared/tickets/ticket'

/** What is left of a word without its case, accents, spaces and punctuation. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

type Words<Meaning> = readonly (readonly [Meaning, RegExp])[]

const statusWords: Words<Status> = [
  [
    'wait-moderator',
    /^(waitmoderator|(re)?open(ed)?|new|active|(un)?assigned|unresolved|todo|inprogress|escalated)$/,
  ],
  ['wait-moderator', /^(planned|started|(waiting(on|for)|awaiting)(agent|support|us))$/],
  ['wait-customer', /^(waitcustomer|(pending|waiting|awaiting).*|(on)?hold|snoozed|answered)$/],
  ['resolved', /^((re)?solved|closed|done|completed?|declined|duplicate|cancell?ed|archived)$/],
]

const priorityWords: Words<Priority> = [
  ['high', /^(high(est)?|veryhigh|critical|urgent|blocker|major|emergency)$/],
  // Nothing is left of the dash that stands for "none".
  ['standard', /^(standard|medium|normal|moderate|none|)$/],
  ['low', /^(low(est)?|verylow|minor|trivial)$/],
]

/** Only what plainly means the category: a "technical issue" need not be a bug. */
const categoryWords: Words<Tag['preset']> = [
  ['billing', /^(billing|invoice|payment|refund)s?([ie]nquiry|question|issue|problem|request)?$/],
  ['bug_report', /^(bug|defect)s?(report)?$/],
  ['feature_request', /^(feature|newfeature|enhancement|idea|suggestion)s?(request)?$/],
  ['general', /^general([ie]nquiry|question)?$/],
]

function lookUpIn<Meaning>(words: Words<Meaning>) {
  return (text: string) => {
    const key = looseKey(text)
    return words.find(([, pattern]) => pattern.test(key))?.[0]
  }
}

export const statusFor = lookUpIn(statusWords)
export const priorityFor = lookUpIn(priorityWords)
export const categoryPresetFor = lookUpIn(categoryWords)
