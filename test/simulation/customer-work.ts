import { contactCaller } from '../support/customers'
import { widgetOf } from '../support/feedback'
import { given, oneOf, someTicket } from './ticket-work'

/** Two are known to the first company's app, and two visit either company without a name. */
function someCustomer({ server, companies, company, random }) {
  const name = random.pick(['ana', 'ben'])
  const isKnown = company === companies[0] && random.chance(0.7)
  const who = isKnown ? { claims: { id: name } } : { anonymousId: `ib_secret_id_of_${name}` }
  return widgetOf(contactCaller(server, { ...who, slug: company.slug }))
}

const someIdea = oneOf(async ({ company }) =>
  company
    .store()
    .db.selectFrom('tickets')
    .select('number')
    .where('visibility', '=', 'public')
    .orderBy('number')
    .execute(),
)

/** Customers reach the server directly, and a refusal, such as a 404, is theirs to get. */
export const customerWork = {
  ask: (turn) => someCustomer(turn).ask(turn.newText(turn.company)),
  writeAgain: given(someTicket, ({ company, newText }, { id }) =>
    company.request('POST', `/api/v2/tickets/${id}/messages`, { body: { body: newText(company) } }),
  ),
  suggest: (turn) =>
    someCustomer(turn).suggest(turn.newText(turn.company), { classification: 'feature_request' }),
  vote: given(someIdea, (turn, { number }) =>
    someCustomer(turn).v1(turn.random.pick(['POST', 'POST', 'DELETE']), `/tickets/${number}/vote`),
  ),
  poll: (turn) => someCustomer(turn).poll(),
  async read(turn) {
    const customer = someCustomer(turn)
    const [latest] = (await customer.list()).data ?? []
    if (latest) await customer.read(latest)
  },
  readAll: (turn) => someCustomer(turn).readAll(),
  async getNews({ company, random, newText }) {
    const body = { title: { en: newText(company) }, delivery: random.pick(['snapshot', 'ongoing']) }
    const draft = await company.request('POST', '/api/v2/broadcasts', { body })
    await company.request('POST', `/api/v2/broadcasts/${draft.body.id}/send`)
  },
}
