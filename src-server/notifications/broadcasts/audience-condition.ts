import { sql, type Expression, type ExpressionBuilder, type SqlBool } from 'kysely'
import type { Criteria, Range } from '#shared/notifications/audience'
import type { SegmentLink } from '#shared/segments/segment'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTables } from '../../database/tables'
import { contactRanges } from './contact-ranges'

type Contacts = ExpressionBuilder<CompanyTables, 'contacts'>
type Test = Expression<SqlBool>

/** `like` would not do, since SQLite's ignores case. JSON's escapes rule out a chance match. */
function hasLink({ segment, value }: SegmentLink): Test {
  const link = JSON.stringify({ segment, value })
  return sql<SqlBool>`replace(contacts.segments, ${link}, '') <> contacts.segments`
}

/** SQLite limits the depth of an expression, so a long list becomes a tree and not a chain. */
function anyOf(eb: Contacts, tests: readonly Test[]): Test {
  if (tests.length <= 8) return eb.or(tests)
  const half = tests.length >> 1
  return eb.or([anyOf(eb, tests.slice(0, half)), anyOf(eb, tests.slice(half))])
}

function within<Value>(column: Expression<Value | null>, range: Range<Value> | null) {
  return range && sql<SqlBool>`(${column} >= ${range[0]} and ${column} < ${range[1]})`
}

/** True of the contacts who match. In SQL, as in an audience, an unknown value passes no test. */
export function matching(criteria: Criteria): (eb: Contacts) => Test {
  const { countries, languages, sexes, emailVerified, phoneVerified, senderEmail } = criteria
  // A language has two letters or three, and a dash follows if the tag goes on.
  const language = sql<string>`rtrim(substr(contacts.locale, 1, 3), '-')`
  return (eb) => {
    const tests = [
      countries.length > 0 && eb('contacts.country', 'in', countries),
      languages.length > 0 && eb(language, 'in', languages),
      sexes.length > 0 && eb('contacts.sex', 'in', sexes),
      emailVerified !== null && eb('contacts.emailVerified', '=', Number(emailVerified)),
      phoneVerified !== null && eb('contacts.phoneVerified', '=', Number(phoneVerified)),
      within(eb.ref('contacts.birthDate'), criteria.born),
      within(eb.ref('contacts.registeredAt'), criteria.registered),
      within(eb.ref('contacts.lastSeenAt'), criteria.lastSeen),
      senderEmail !== null &&
        eb('contacts.email', 'is', null).or('contacts.email', '!=', senderEmail),
      ...criteria.segmentGroups.map((links) => anyOf(eb, links.map(hasLink))),
    ]
    return eb.and(tests.filter((test) => test !== false && test !== null))
  }
}

export async function countMatching(db: CompanyDatabase, criteria: Criteria): Promise<number> {
  let total = 0
  for await (const { passed, upTo } of contactRanges(db)) {
    const { count } = await db
      .selectFrom('contacts')
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .where('number', '>', passed)
      .where('number', '<=', upTo)
      .where(matching(criteria))
      .executeTakeFirstOrThrow()
    total += count
  }
  return total
}
