import { isDeepStrictEqual } from 'node:util'
import { newContact, type Contact } from '#shared/contacts/contact'
import { requireContact, updateContact, withChanges } from '#shared/contacts/rule-steps'
import { refusal, Refusal, type Problem } from '#shared/problems/problem'
import { LINK_LIMIT } from '#shared/segments/segment'
import { newRowId } from '#shared/sync/ids'
import type { CompanyTransaction } from '../../database/company-transaction'
import { applyRule } from '../../sync/apply-rule'
import { numberCounter, readCounter } from '../../sync/counters'
import { claim, type Plan, type PlanSetting } from '../../transfer/importer'
import { openAddressBook } from './address-book'
import { planSegments } from './plan-segments'
import type { ContactDraft } from './read-draft'

const INFO_LIMIT = 100
/** Consoles size their columns of contacts by the highest number, so it must not leap. */
const LONGEST_GAP = 100_000

/** A row adds and overwrites, and never takes anything away. */
function withDraft(contact: Contact, draft: ContactDraft): Contact {
  const valueOf = new Map(draft.info.map(({ name, value }) => [name, value]))
  const info = [
    ...contact.info.map(({ name, value }) => ({ name, value: valueOf.get(name) ?? value })),
    ...draft.info.filter(({ name }) => !contact.info.some((fact) => fact.name === name)),
  ]
  const links = [...contact.segments, ...draft.segments]
  const segments = [
    ...new Map(links.map((link) => [`${link.segment} ${link.value}`, link])).values(),
  ]
  if (info.length > INFO_LIMIT)
    throw refusal('too-many', { field: 'info', params: { limit: INFO_LIMIT } })
  if (segments.length > LINK_LIMIT)
    throw refusal('too-many', { field: 'segments', params: { limit: LINK_LIMIT } })
  return withChanges(contact, { ...draft.fields, info, segments })
}

/** An exported number is kept only if nobody here has ever had it, since receipts go by number. */
async function planNumbers({ db }: PlanSetting) {
  let last = await readCounter(db, numberCounter('contact'))
  return ({ number }: ContactDraft) =>
    (last = number !== null && number > last && number <= last + LONGEST_GAP ? number : last + 1)
}

/** Tickets carry a copy of their contact's name and address, and sessions rest on the address. */
async function rename(transaction: CompanyTransaction, { id, name, email, claimedEmail }: Contact) {
  await applyRule(transaction, (context) => {
    updateContact(context, requireContact(context.rows, id), { name, email, claimedEmail })
  })
}

const isRenamed = (before: Contact, after: Contact) =>
  before.name !== after.name ||
  before.email !== after.email ||
  before.claimedEmail !== after.claimedEmail

export async function planBatch(
  setting: PlanSetting,
  drafts: readonly ContactDraft[],
): Promise<Plan> {
  const book = await openAddressBook(setting.db, drafts)
  const segments = await planSegments(
    setting,
    drafts.flatMap((draft) => draft.segments),
  )
  const numberFor = await planNumbers(setting)
  const renamed: Contact[] = []

  function place(draft: ContactDraft): 'contacts' | 'updated' | 'present' {
    const known = book.find(draft)
    const contact = withDraft(
      known ?? newContact({ id: draft.id ?? newRowId(), createdAt: setting.now }),
      draft,
    )
    segments.admit(draft.segments)
    if (!known) {
      book.put({ ...contact, number: numberFor(draft) })
      return claim(setting.claims, draft.key) ? 'contacts' : 'updated'
    }
    if (isDeepStrictEqual(known, contact)) return 'present'
    book.put(contact)
    if (book.isStored(known) && isRenamed(known, contact)) renamed.push(contact)
    return 'updated'
  }

  const counts = { contacts: 0, updated: 0, present: 0 }
  const refused = new Map<ContactDraft, readonly Problem[]>()
  for (const draft of drafts) {
    try {
      counts[place(draft)]++
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refused.set(draft, error.problems)
    }
  }

  return {
    counts,
    refused,
    async write(transaction) {
      await segments.write(transaction)
      for (const contact of renamed) await rename(transaction, contact)
      await transaction.feed.put('contact', book.changed())
    },
  }
}
