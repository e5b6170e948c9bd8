import type { Tag } from '#shared/tags/tag'
import { newTicket, type Ticket } from '#shared/tickets/ticket'
import { withTag } from '#shared/tickets/ticket-tags'
import { type Random } from '../random'
import { startConversation, type Conversation } from './conversation'
import { originOf } from './origin'
import { phrases } from './phrases'
import { ticketIdOf, type Telling } from './schedule'
import { scriptOf, type Beat } from './script'
import type { Story } from './story'
import { wordingFor, type Cast } from './wording'

interface TaggedCast extends Cast {
  readonly tags: readonly Tag[]
}

/** Only each side's first message gets a greeting. One-off customers bring their own. */
function withGreetings(beats: readonly Beat[], story: Story, random: Random): Beat[] {
  const { customerFrames, agentFrames } = phrases[story.market]
  const firstReply = beats.find(({ action }) => action === 'agent')
  return beats.map((beat, index) => {
    const greets = beat === firstReply || (index === 0 && story.kind === 'recurring')
    if (!greets || !('text' in beat)) return beat
    const frame = random.pick(beat === firstReply ? agentFrames : customerFrames)
    return { ...beat, text: frame.replace('{text}', () => beat.text) }
  })
}

/** The form asks for a category. Labels, like most priorities, are left to whoever triages. */
function submitted(telling: Telling, cast: TaggedCast, title: string): Ticket {
  const { story, seed } = telling
  const fields = {
    id: ticketIdOf(telling),
    title,
    ...originOf(story, seed),
    createdAt: cast.createdAt,
  } as const
  const untouched = story.assignee === 'nobody' && story.turns.length === 1
  const priority = untouched ? story.priority : 'standard'
  const tags = cast.tags.filter(({ kind }) => untouched || kind === 'category')
  return tags.reduce(withTag, newTicket(cast.customer.contact, { ...fields, priority }))
}

export function tell(telling: Telling, cast: TaggedCast, random: Random): Conversation {
  const { story } = telling
  const word = wordingFor(telling, cast, random)
  const conversation = startConversation(submitted(telling, cast, word(story.title)), cast.agent)

  function triage(at: number): void {
    conversation.prioritise(story.priority, at)
    for (const tag of cast.tags) conversation.tag(tag, at)
    if (story.assignee !== 'nobody') conversation.assign(cast.agent, at)
  }

  for (const beat of withGreetings(scriptOf(telling), story, random)) {
    if ('text' in beat) conversation.say(beat.action, word(beat.text), beat.at)
    else if (beat.action === 'triage') triage(beat.at)
    else conversation[beat.action](beat.at)
  }
  return conversation.rows()
}
