import { z } from 'zod'
import { isoTimeField } from '#shared/api/fields'
import type { Contact } from '#shared/contacts/contact'
import { contactChanges } from '#shared/contacts/fields'
import {
  identifierField,
  LINK_LIMIT,
  VALUE_LIMIT,
  valueField,
  type Segment,
  type SegmentLink,
} from '#shared/segments/segment'
import { moment, optionalLine } from '#shared/text/fields'
import { SECOND } from '#shared/time/clock'

type Dictionary = Readonly<Record<string, unknown>>

const { shape } = contactChanges
export const FACT_LIMIT = 100

/** A host app's mistake in one value must not lock its user out, so that value is skipped. */
const lenient = <Value>(schema: z.ZodType<Value | null | undefined>) =>
  schema
    .transform((value) => value ?? undefined)
    .optional()
    .catch(undefined)

const flag = z.boolean().or(z.literal([0, 1]).transform(Boolean))
const unixTime = z
  .int()
  .transform((seconds) => seconds * SECOND)
  .pipe(moment)

const knownInfo = z.object({
  name: lenient(shape.name),
  email: lenient(shape.email),
  email_verified: lenient(flag),
  phone_verified: lenient(flag),
  locale: lenient(shape.locale),
  country: lenient(shape.country),
  sex: lenient(shape.sex),
  birth_date: lenient(shape.birthDate),
  registered_at: lenient(isoTimeField.or(unixTime)),
})

const fact = z.object({ name: optionalLine(100).min(1), value: optionalLine(2000) })

export function factsOf(values: Dictionary): Contact['info'] {
  return Object.entries(values)
    .filter(([, value]) => value !== null && value !== undefined)
    .flatMap(([name, value]) => {
      const text = typeof value === 'string' ? value : JSON.stringify(value)
      return fact.safeParse({ name, value: text }).data ?? []
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .slice(0, FACT_LIMIT)
}

/** Splits the `info` claim into the address, the contact's other attributes, and the rest. */
export function readInfo(info: Dictionary) {
  const { email, email_verified, phone_verified, birth_date, registered_at, ...same } =
    knownInfo.parse(info)
  const attributes = {
    ...same,
    emailVerified: email_verified,
    phoneVerified: phone_verified,
    birthDate: birth_date,
    registeredAt: registered_at,
  }
  const others = Object.entries(info).filter(([name]) => !Object.hasOwn(knownInfo.shape, name))
  return { email, attributes, others: Object.fromEntries(others) }
}

const claimedValue = z
  .union([z.string(), z.number(), z.boolean()])
  .transform(String)
  .pipe(valueField)

function valuesFor({ identifier }: Segment, claim: Dictionary): string[] {
  const values = Object.entries(claim)
    .filter(([key]) => identifierField.safeParse(key).data === identifier)
    .flatMap(([, value]) => value)
    .flatMap((value) => claimedValue.safeParse(value).data ?? [])
  return [...new Set(values)].sort()
}

/** The links of the `segments` claim that the company's segments have, or have room for. */
export function readLinks(claim: Dictionary, segments: readonly Segment[]): SegmentLink[] {
  const links = segments.flatMap((segment) => {
    let room = segment.allowNewValues ? VALUE_LIMIT - segment.values.length : 0
    return valuesFor(segment, claim)
      .filter((value) => segment.values.includes(value) || room-- > 0)
      .map((value) => ({ segment: segment.identifier, value }))
  })
  return links.slice(0, LINK_LIMIT)
}
