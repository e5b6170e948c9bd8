import { randomUUID } from 'node:crypto'
import { isForContacts, isForOperators } from './calls'
import { kindIn, valueFor } from './fields'
import { HINTS, makers, special, values } from './hints'

/** Ids that name a second row of the kind that the call is about. */
const RELATIVES = ['id', 'into', 'target', 'source', 'other']

/** An answer may repeat its input, so an attempt's texts must not look like a company's. */
const neutralWords = {
  text: () => `text${randomUUID().slice(0, 8)}`,
  address: () => `${randomUUID()}@example.com`,
}

export const explainRefusal = ({ name }, input, { status, text }) =>
  `${name} refuses someone who is entitled: ${status} ${text}. Its input was ` +
  `${JSON.stringify(input)}. If that is wrong, add to \`special\` in ${HINTS}: ` +
  `'${name}': { with: () => ({ field: validValue }) }, or { ids: { field: makerOfARow } }`

function entitledTo({ access }, tenant, operator) {
  if (isForContacts(access)) return tenant.contact
  return isForOperators(access) ? operator : tenant.owner
}

/** The last words count most: a `lastSeenMessageId` is a message. */
function kindsOf(call, field) {
  const kind = kindIn(field.name)
  const words = (RELATIVES.includes(kind) ? call.about : kind).split(' ')
  return words.map((_, start) => words.slice(start).join(' '))
}

/** What is optional is left out, except texts, of which a call often needs at least one. */
function plainValue(field, words) {
  if (!field.isRequired && !field.isText && !field.isId) return undefined
  const listed = values[field.name]
  const value = typeof listed === 'function' ? listed(words) : listed
  if (field.name in values && field.accepts(value)) return value
  return field.isRequired ? valueFor(field.json, words) : undefined
}

/** Gives, for a call and a company: who may make it, a valid input, and real rows for its ids. */
export function createSampler(allCalls, operator) {
  async function createThrough(creator, tenant) {
    const { by, input } = await sampleFor(creator, {
      ...tenant,
      making: [...tenant.making, creator],
    })
    const answer = await creator.send(by, input)
    if (answer.status >= 300) throw new Error(explainRefusal(creator, input, answer))
    return input[creator.created] ?? JSON.parse(answer.text).id
  }

  function makerOfKind(kind, call, { making }) {
    const creators = allCalls.filter((other) => other.makes === kind && !making.includes(other))
    // A shared view is changed with the permission that made it, and a personal one likewise.
    const creator = creators.find(({ access }) => access === call.access) ?? creators[0]
    return makers[kind] ?? (creator && ((tenant) => createThrough(creator, tenant)))
  }

  function makerFor(call, field, tenant) {
    const kinds = kindsOf(call, field)
    const make = kinds.map((kind) => makerOfKind(kind, call, tenant)).find(Boolean)
    if (make) return field.isList ? async (tenant) => [await make(tenant)] : make
    throw new Error(
      `Nothing creates the ${field.name} of ${call.name}. Add to \`makers\` in ${HINTS}: ` +
        `'${kinds[0]}': async (tenant) => idOfANewRow. If it names no row, add it to \`values\`.`,
    )
  }

  /** `making` has the calls that wait for this one's row, so that none waits for itself. */
  async function sampleFor(call, tenant) {
    const isSetUp = tenant.making.length > 0
    const hint = special[call.name] ?? {}
    const by = (await hint.by?.(tenant, operator)) ?? entitledTo(call, tenant, operator)
    const given = { ...(await hint.with?.(tenant, operator)) }
    const [existing, plain] = [{}, {}]
    for (const field of call.fields) {
      const { name } = field
      if ([call.created, 'messageId'].includes(name) && !hint.ids?.[name]) {
        given[name] = randomUUID()
      }
      const isRow = hint.ids?.[name] ?? (field.isId && !(name in values))
      if (!isRow) plain[name] = plainValue(field, isSetUp ? tenant : neutralWords)
      else if (!(name in given && (isSetUp || isForOperators(call.access)))) {
        existing[name] = await (hint.ids?.[name] ?? makerFor(call, field, tenant))({
          ...tenant,
          caller: by,
        })
      }
    }
    const entries = Object.entries({ ...plain, ...existing, ...given })
    const input = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
    return { by, existing, given, input }
  }

  return (call, tenant) => sampleFor(call, { ...tenant, making: [] })
}
