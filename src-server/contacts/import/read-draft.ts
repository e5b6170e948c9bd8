import { z } from 'zod'
import type { Contact } from '#shared/contacts/contact'
import { externalIdField, factSchema } from '#shared/contacts/fields'
import { identifierField, LINK_LIMIT, valueField, type SegmentLink } from '#shared/segments/segment'
import { id } from '#shared/text/fields'
import { segmentsField } from '#shared/api/fields'
import { idFromContent } from '../../transfer/derived-ids'
import type { Draft } from '../../transfer/importer'
import { countryFor } from '../../transfer/reading/countries'
import { cellOf } from '../../transfer/reading/flatten'
import { localeFor } from '../../transfer/reading/languages'
import { oldNumber } from '../../transfer/reading/old-number'
import { readPerson } from '../../transfer/reading/person'
import type { Row, SourceValue } from '../../transfer/reading/row'
import { lookUpIn } from '../../transfer/reading/words'
import { SEGMENT_MARK } from './columns'

export interface ContactDraft extends Draft {
  /** From our own export, or derived for someone whom nothing else identifies. */
  readonly id: string | undefined
  readonly number: number | null
  /** What the row says. An empty cell says nothing. */
  readonly fields: Partial<Omit<Contact, 'id' | 'number' | 'info' | 'segments'>>
  readonly info: Contact['info']
  readonly segments: readonly SegmentLink[]
}

const sexFor = lookUpIn([
  ['female', /^(f|w|female|woman|weiblich|femme|mujer|kobieta)$/],
  ['male', /^(m|male|man|mannlich|homme|hombre|mezczyzna)$/],
  ['other', /^(o|x|d|other|divers|diverse|nonbinary)$/],
] as const)

const infoSchema = z.record(z.string(), z.unknown())
const segmentsSchema = segmentsField({ mostValues: LINK_LIMIT })
const linesSchema = z.array(z.string()).max(LINK_LIMIT)

function readInfo(row: Row, kept: readonly SourceValue[]): Contact['info'] {
  const listed = Object.entries(row.parseJson('info', infoSchema) ?? {})
    .filter(([, value]) => value !== null)
    .map(([name, value]) => ({ name, value: cellOf(value) }))
  return [...listed, ...kept].flatMap((fact) => row.check(fact.name, factSchema, fact) ?? [])
}

/** A column has one value a line, and its header names the segment. */
function linksIn(row: Row, { name, value }: SourceValue): SegmentLink[] {
  const identifier = name.replace(SEGMENT_MARK, '').replace(/[\s.]+/g, '-')
  const segment = row.check(name, identifierField, identifier)
  const lines = new Set(value.split('\n').map((line) => line.trim()))
  lines.delete('')
  const listed = row.check(name, linesSchema, [...lines]) ?? []
  const values = listed.flatMap((one) => row.check(name, valueField, one) ?? [])
  return segment ? values.map((one) => ({ segment, value: one })) : []
}

function readAttributes(row: Row): ContactDraft['fields'] {
  return {
    locale: row.interpret('locale', localeFor, 'unknown-language'),
    country: row.interpret('country', countryFor, 'unknown-country'),
    sex: row.interpret('sex', sexFor, 'unknown-sex'),
    birthDate: row.birthday('birth_date'),
    registeredAt: row.time('registered_at'),
    lastSeenAt: row.time('last_seen_at'),
    createdAt: row.time('created_at'),
    emailVerified: row.yesOrNo('email_verified'),
    phoneVerified: row.yesOrNo('phone_verified'),
    muted: row.yesOrNo('muted'),
  }
}

export function readDraft(row: Row): ContactDraft {
  const { email: address, hasAddress, name, unused } = readPerson(row)
  const isClaimed = row.yesOrNo('email_is_trusted') === false
  const email = isClaimed ? undefined : address
  const externalId = row.parse('external_id', externalIdField)
  const ownId = row.parse('id', id)
  const key = ownId ?? email ?? (externalId ? `external ${externalId}` : idFromContent(row.values))
  if (!hasAddress && !name && !externalId && !ownId) row.problems.push({ code: 'name-or-email' })
  return {
    key,
    id: ownId ?? ((email ?? externalId) ? undefined : key),
    number: oldNumber(row.get('number')?.value),
    fields: {
      ...readAttributes(row),
      externalId,
      email,
      claimedEmail: isClaimed ? address : undefined,
      name: name?.value,
    },
    info: readInfo(row, row.all('keep', ...unused)),
    segments: [
      ...(row.parseJson('segments', segmentsSchema) ?? []),
      ...row.all('segment').flatMap((cell) => linksIn(row, cell)),
    ],
  }
}
