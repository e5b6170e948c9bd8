import { composer } from '../support/broadcasts'
import { given, oneOf, someContact, someLabel } from './ticket-work'

const someBroadcast = oneOf(async ({ desk }) =>
  (await desk.query('broadcasts.page', { page: 1 })).items.map(({ broadcast }) => broadcast),
)

/** Queues a mutation whose arguments are made from a new id and a new text. */
const create =
  (name, args) =>
  ({ desk, company, newId, newText }) =>
    desk.add(name, args(newId(), newText(company)))

/** What members do besides answering tickets. */
export const officeWork = {
  addContact: create('contact.create', (contactId, name) => ({ contactId, name })),
  renameContact: given(someContact, ({ desk, company, newText }, { id }) =>
    desk.add('contact.update', { contactId: id, name: newText(company) }),
  ),
  eraseContact: given(someContact, async ({ desk, ledger }, { id }) => {
    await desk.add('contact.delete', { contactId: id })
    ledger.erased(id)
  }),
  async addSegment({ desk, company, newId, newText }) {
    const segmentId = newId()
    await desk.add('segment.create', { segmentId, identifier: newText(company) })
    await desk.add('segment.addValue', { segmentId, value: newText(company) })
  },
  // Two consoles often choose the same name, and the later is refused with what depends on it.
  addLabel: ({ desk, company, random, newId }) => {
    const name = `${company.slug}text${random.between(1, 3)}`
    return desk.add('tag.create', { tagId: newId(), kind: 'label', name, color: 'red' })
  },
  deleteLabel: given(someLabel, ({ desk }, { id }) => desk.add('tag.delete', { tagId: id })),
  saveView: create('view.create', (viewId, name) => ({ viewId, name, filter: {} })),
  shareView: create('view.createShared', (viewId, name) => ({ viewId, name, filter: {} })),
  saveReply: create('savedReply.create', (savedReplyId, name) => ({
    savedReplyId,
    name,
    locale: 'en',
    body: name,
  })),
  reword: create('wording.write', (_id, text) => ({ language: 'en', key: 'shop.news', text })),
  setTimeZone: ({ desk, company, random }) =>
    desk.add('company.update', {
      companyId: company.id,
      timeZone: random.pick(['Europe/Kyiv', 'America/Lima']),
    }),
  async broadcast({ desk, company, random, newId, newText }) {
    const draft = composer(desk, newId())
    await draft.create({ delivery: random.pick(['snapshot', 'ongoing']) })
    await draft.type('en', 'body', newText(company))
    if (random.chance(0.8)) await draft.add('send')
  },
  editBroadcast: given(someBroadcast, ({ desk, company, newText }, { id }) =>
    composer(desk, id).type('en', 'title', newText(company)),
  ),
  endBroadcast: given(someBroadcast, ({ desk, random }, { id }) =>
    composer(desk, id).add(random.pick(['withdraw', 'resend', 'delete'])),
  ),
  readInbox: ({ desk }) => desk.add('inbox.markAllRead', { upToNumber: 1000 }),
}
