import type { Tag } from '#shared/tags/tag'
import type { Priority, Status, Ticket } from '#shared/tickets/ticket'
import { lookUpIn, type Words } from '../../transfer/reading/words'

const statusWords: Words<Status> = [
  [
    'wait-moderator',
    /^(waitmoderator|(re)?open(ed)?|new|active|(un)?assigned|unresolved|todo|inprogress|escalated)$/,
  ],
  ['wait-moderator', /^(planned|started|(waiting(on|for)|awaiting)(agent|support|us))$/],
  ['wait-customer', /^(waitcustomer|(pending|waiting|awaiting).*|(on)?hold|snoozed|answered)$/],
  [
    'resolved',
    /^((re)?solved|closed|done|completed?|declined|duplicate|cancell?ed|archived|deleted)$/,
  ],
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

/** A feedback board's statuses also say how far the work is. */
const progressWords: Words<Ticket['progress']> = [
  ['in_progress', /^started$/],
  ['completed', /^completed$/],
]

export const progressFor = lookUpIn(progressWords)
export const statusFor = lookUpIn(statusWords)
export const priorityFor = lookUpIn(priorityWords)
export const categoryPresetFor = lookUpIn(categoryWords)
