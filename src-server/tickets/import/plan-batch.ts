import { newVote } from '#shared/roadmap/vote'
import { numberCounter, raiseCounter } from '../../sync/counters'
import { findAll } from '../../transfer/find-all'
import { claim, type Plan, type PlanSetting } from '../../transfer/importer'
import { oldNumber } from '../../transfer/reading/old-number'
import { buildTicket } from './build-ticket'
import { linkOriginals } from './link-originals'
import { planPeople } from './plan-people'
import { planTags } from './plan-tags'
import type { TicketDraft } from './ticket-draft'

async function notYetImported({ db }: PlanSetting, drafts: readonly TicketDraft[]) {
  const found = await findAll(
    db,
    'ticket',
    'id',
    drafts.map(({ key }) => key),
  )
  const present = new Set(found.map(({ id }) => id))
  return drafts.filter(({ key }) => !present.has(key))
}

/** Gives each draft its old number, or null if that is taken. */
async function planNumbers({ db, claims }: PlanSetting, drafts: readonly TicketDraft[]) {
  const wanted = drafts.flatMap(({ sourceId }) => oldNumber(sourceId?.value) ?? [])
  for (const { number } of await findAll(db, 'ticket', 'number', wanted)) claims.add(String(number))
  return ({ sourceId }: TicketDraft) => {
    const number = oldNumber(sourceId?.value)
    return number !== null && claim(claims, String(number)) ? number : null
  }
}

/** An edited export may give a message the id of one that belongs to another ticket. */
async function planMessageIds({ db }: PlanSetting, drafts: readonly TicketDraft[]) {
  const wanted = drafts.flatMap(({ messages }) => messages.flatMap(({ id }) => id ?? []))
  const taken = new Set((await findAll(db, 'message', 'id', wanted)).map(({ id }) => id))
  return (id: string) => claim(taken, id)
}

export async function planBatch(
  setting: PlanSetting,
  batch: readonly TicketDraft[],
): Promise<Plan> {
  const { db, now, highestNumber } = setting
  const drafts = await notYetImported(setting, batch)
  const people = await planPeople(
    setting,
    drafts.flatMap((draft) => [draft, ...draft.voters].map(({ contact }) => contact)),
  )
  const tags = await planTags(setting)
  const numberFor = await planNumbers(setting, drafts)
  const claimMessageId = await planMessageIds(setting, drafts)
  const members = await db.selectFrom('members').select(['id', 'name', 'email']).execute()

  const built = drafts.map((draft) => {
    const contact = people.contactFor(draft.contact, draft.createdAt ?? now)
    const voters = draft.voters.map(
      (vote) => [people.contactFor(vote.contact, vote.createdAt).id, vote.createdAt] as const,
    )
    const votes = [...new Map(voters)].map(([id, at]) => newVote(draft.key, id, at))
    const own = {
      contact,
      number: numberFor(draft),
      namedTags: tags.namedBy(draft),
      votes: votes.length,
    }
    return {
      ...buildTicket(draft, { ...own, tags: tags.all, members, now, claimMessageId }),
      votes,
    }
  })
  const tickets = await linkOriginals(
    db,
    built.map(({ ticket }) => ticket),
  )

  return {
    counts: {
      tickets: tickets.length,
      contacts: people.added.length,
      renumbered: tickets.filter(({ number }) => number === null).length,
      present: batch.length - drafts.length,
    },
    refused: new Map(),
    async write({ feed, emit }) {
      if (tickets.length === 0) return
      // From here on, neither this import nor the server hands out a number that a later row owns.
      await raiseCounter(db, numberCounter('ticket'), highestNumber)
      await feed.put('tag', tags.added)
      for (const tag of tags.added) emit({ type: 'tag.created', tag })
      await feed.put('contact', people.added)
      await feed.put('ticket', tickets)
      await feed.put(
        'message',
        built.flatMap(({ messages }) => messages),
      )
      await feed.put(
        'vote',
        built.flatMap(({ votes }) => votes),
      )
    },
  }
}
