import { runDueJobs } from '../../support/sync-caller'
import { isForOperators } from './calls'
import { castOf, intrusionsFor, refusedFor } from './cast'
import { special } from './hints'
import { createSampler, explainRefusal } from './samples'
import { addTenant, operatorOf } from './tenant'

/** The name of the company whose rows are tried for. It is in all of its texts and addresses. */
const VICTIM = 'Zanzibar'
const VICTIMS_TEXT = /Zanzibar|zanzibar\.example/

/** A refusal may be recorded, with what was asked for. */
const RECORDS = /^(mutation_outcomes|activity\w*|counters) /

const belongsTo = ({ companyId }, line) => line.includes(`"companyId":"${companyId}"`)

/** Every row of the database, as text. */
async function dump({ store }) {
  const db = store.acrossCompanies
  const lines = []
  for (const { name } of await db.introspection.getTables()) {
    const rows = await db.selectFrom(name).selectAll().execute()
    lines.push(...rows.map((row) => `${name} ${JSON.stringify(row)}`))
  }
  // What was slow depends on the machine.
  return lines.filter((line) => !line.startsWith('slow_work'))
}

/** Says which of the victim's rows `work` added, changed or removed, wherever they are kept. */
async function changesDuring(server, victim, work) {
  const victimsRows = async () => {
    await runDueJobs(server)
    const lines = await dump(server)
    return new Set(lines.filter((line) => belongsTo(victim, line) || VICTIMS_TEXT.test(line)))
  }
  const before = await victimsRows()
  await work()
  const after = await victimsRows()
  return [...before, ...after].filter((line) => !before.has(line) || !after.has(line))
}

/** The neighbour's rows that point at one of the victim's. A new row may take any id as its own. */
async function referencesAcross(server, neighbour, cases) {
  const foreignIds = cases
    .flatMap(({ theirs }) =>
      Object.entries(theirs.existing).filter(([field]) => !(field in theirs.given)),
    )
    .flatMap(([, value]) => JSON.stringify(value).match(/[\da-f-]{36}/g) ?? [])
  const pattern = new RegExp(foreignIds.join('|'))
  return (await dump(server)).filter(
    (line) => belongsTo(neighbour, line) && pattern.test(line) && !RECORDS.test(line),
  )
}

async function casesOf(calls, { victim, neighbour }, sampleFor) {
  const rank = ({ name }) => (special[name]?.last ? Object.keys(special).indexOf(name) : -1)
  const cases = []
  for (const call of calls.toSorted((a, b) => rank(a) - rank(b))) {
    const own = isForOperators(call.access) ? undefined : await sampleFor(call, neighbour)
    cases.push({ call, own, theirs: await sampleFor(call, victim) })
  }
  return cases
}

async function faultsOf(call, name, who, input, expected = undefined) {
  const { status, text } = await call.send(who, input)
  return [
    expected && status !== expected && `should answer ${expected}`,
    VICTIMS_TEXT.test(text) && 'shows what is the other company’s',
    status >= 500 && 'fails',
  ]
    .filter(Boolean)
    .map((fault) => `${call.name}, as ${name}, ${fault}: ${status} ${text.slice(0, 200)}`)
}

/**
 * Tries each call as everyone who must not get through, and says what went wrong. At last it makes
 * the call as someone who is entitled, since a refusal of a bad input would prove nothing.
 */
export async function tryAll(server, calls, allCalls) {
  const operator = await operatorOf(server)
  const victim = await addTenant(server, VICTIM)
  const cast = await castOf(server, victim, operator)
  const cases = await casesOf(calls, cast, createSampler(allCalls, operator))
  const faults = []

  const intruded = await changesDuring(server, victim, async () => {
    for (const tried of cases) {
      for (const intrusion of intrusionsFor(tried, cast)) {
        faults.push(...(await faultsOf(tried.call, ...intrusion)))
      }
    }
  })
  const refused = await changesDuring(server, victim, async () => {
    for (const { call, theirs } of cases) {
      const attempts = refusedFor(call, cast).map(([name, who, status]) =>
        faultsOf(call, name, who, theirs.input, status),
      )
      faults.push(...(await Promise.all(attempts)).flat())
    }
  })
  const referenced = await referencesAcross(server, cast.neighbour, cases)

  for (const { call, theirs } of cases) {
    const answer = await call.send(theirs.by, theirs.input)
    if (answer.status >= 300) faults.push(explainRefusal(call, theirs.input, answer))
  }
  return [
    ...faults,
    ...intruded.map((row) => `A neighbour changed ${row}`),
    ...refused.filter((row) => !RECORDS.test(row)).map((row) => `A refused call changed ${row}`),
    ...referenced.map((row) => `This points into another company: ${row}`),
  ]
}
