import { z } from 'zod'
import { contactSchema, type Contact } from '#shared/contacts/contact'
import { identifierField, isDefined } from '#shared/segments/segment'
import type { CompanyDatabase } from '../database/company-scope'
import { prepared, type Slots } from '../database/prepared'
import { findRows } from '../sync/row-codec'
import { claimsSchema, type Claims, type HostToken } from './host-token'
import { FACT_LIMIT, factsOf, readInfo, readLinks } from './read-claims'
import type { CustomerTables } from './tables'

/** What a host app has said of a contact, in the contact's own terms. */
const statementSchema = contactSchema.partial().extend({
  /** A segment that was deleted and made again has lost its links, and has another id. */
  segmentIds: z.array(z.string()).optional(),
})

type Statement = z.infer<typeof statementSchema>

export interface ClaimsPlan {
  /** The fields about which the token says something new. */
  readonly changes: Partial<Contact>
  readonly earlierFacts: Contact['info']
  readonly record: Omit<CustomerTables['contactClaims'], 'contactId'>
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

const recordOf = prepared((db, slot: Slots<{ contactId: string }>) =>
  db.selectFrom('contactClaims').selectAll().where('contactId', '=', slot('contactId')),
)

async function readRecord(db: CompanyDatabase, contact?: Contact) {
  const [row] = contact ? await recordOf(db, { contactId: contact.id }) : []
  return {
    claims: claimsSchema.parse(JSON.parse(row?.claims ?? '{}')),
    applied: statementSchema.parse(JSON.parse(row?.applied ?? '{}')),
    issuedAt: row?.issuedAt,
  }
}

/** The host app may give two of its users one address, which can lead to only one contact. */
async function isFreeFor(db: CompanyDatabase, externalId: string, email: string) {
  const [holder] = await findRows(db, 'contact', 'email', [email])
  return !holder?.externalId || holder.externalId === externalId
}

/** An address that cannot be the contact's own is kept as a claim, which joins nothing. */
async function statedInfo(db: CompanyDatabase, { externalId, claims }: HostToken) {
  if (!claims.info) return {}
  const { email, attributes, others } = readInfo(claims.info)
  const isTrusted = email && attributes.emailVerified && (await isFreeFor(db, externalId, email))
  const address = isTrusted ? { email, claimedEmail: null } : { claimedEmail: email }
  return { ...attributes, ...address, info: factsOf(others) }
}

async function statedSegments(db: CompanyDatabase, claim: Claims['segments']) {
  if (!claim) return { stated: {}, addsValue: false }
  const identifiers = Object.keys(claim).flatMap((key) => identifierField.safeParse(key).data ?? [])
  const named = await findRows(db, 'segment', 'identifier', identifiers)
  named.sort((a, b) => (a.identifier < b.identifier ? -1 : 1))
  const segments = readLinks(claim, named)
  return {
    stated: { segments, segmentIds: named.map(({ id }) => id) },
    addsValue: segments.some((link) => !isDefined(named, link)),
  }
}

const FIELDS = contactSchema.keyof().options

function newsIn(stated: Statement, applied: Statement): Partial<Contact> {
  const fields = FIELDS.filter((field) => stated[field] !== undefined).filter(
    (field) => !isSame(stated[field], applied[field]),
  )
  return Object.fromEntries(fields.map((field) => [field, stated[field]]))
}

/**
 * What a token asks to have written, if anything. It is compared with what the host app said
 * before, not with the contact, so a member's edit stands until the host app says something new.
 */
export async function planClaims(
  db: CompanyDatabase,
  token: HostToken,
  contact: Contact | undefined,
): Promise<ClaimsPlan | undefined> {
  const before = await readRecord(db, contact)
  // A tab that still holds an older token must not take turns with one that has the newer.
  if (token.issuedAt < (before.issuedAt ?? 0)) return undefined
  const { stated: links, addsValue } = await statedSegments(db, token.claims.segments)
  const stated: Statement = { ...(await statedInfo(db, token)), ...links }
  const relinks = addsValue || !isSame(stated.segmentIds, before.applied.segmentIds)
  const applied = relinks ? { ...before.applied, segments: undefined } : before.applied
  const changes = newsIn(stated, applied)
  const claims = {
    info: token.claims.info ?? before.claims.info,
    segments: token.claims.segments ?? before.claims.segments,
  }
  const isKnown = before.issuedAt !== undefined && isSame(claims, before.claims)
  if (isKnown && Object.keys(changes).length === 0) return undefined
  const given = Object.entries<unknown>(stated).filter(([, value]) => value !== undefined)
  return {
    changes,
    earlierFacts: before.applied.info ?? [],
    record: {
      claims: JSON.stringify(claims),
      applied: JSON.stringify({ ...before.applied, ...Object.fromEntries(given) }),
      issuedAt: token.issuedAt,
    },
  }
}

/** The host app's facts replace its earlier ones, and leave those that came from elsewhere. */
export function changesTo({ info }: Contact, { changes, earlierFacts }: ClaimsPlan) {
  if (!changes.info) return changes
  const replaced = new Set([...earlierFacts, ...changes.info].map(({ name }) => name))
  const kept = info.filter(({ name }) => !replaced.has(name))
  return { ...changes, info: [...kept, ...changes.info].slice(-FACT_LIMIT) }
}
