import { z } from 'zod'
import { hostNoticeKeys } from '#shared/notifications/notice'
import { TEXT_LIMITS } from '#shared/notifications/wording'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { optionalParagraphs, storable } from '#shared/text/fields'
import { phrasesOfNotice, storedKey } from '#shared/wording/own-notice'
import { needsOf, parameterOf, sourceOf } from '#shared/wording/render-own'
import type { CompanyDatabase } from '../database/company-scope'
import { readNoticePhrases } from './read-messages'

const text = optionalParagraphs(TEXT_LIMITS.body)

function schemaOf(name: string, value: unknown): z.ZodType<string | number> {
  return name === 'count' || typeof value === 'number' ? z.number() : text
}

/**
 * Checks the parameters against a key of the company's own, in all its languages, since the reader
 * may change theirs. Those that it has no use for are dropped.
 */
export async function readOwnContent(
  db: CompanyDatabase,
  givenKey: string,
  given: Readonly<Record<string, unknown>>,
) {
  const name = storable(givenKey)
  const key = storedKey(name)
  const phrases = await readNoticePhrases(db, [{ key }])
  const { titles, bodies } = phrasesOfNotice(phrases, name)
  if (titles.length === 0) {
    const params = { options: hostNoticeKeys.join(', ') }
    throw refusal('unknown-notice', { field: 'key', params })
  }
  const names = Object.keys(given).filter((name) => given[name] !== null)
  const shape = [...titles, ...bodies]
    .flatMap((phrase) => needsOf(phrase.text))
    .map((placeholder): [string, z.ZodType<string | number>] => {
      const name = sourceOf(placeholder, names)?.name
      if (name !== undefined) return [name, schemaOf(name, given[name])]
      const params = { name: parameterOf(placeholder) }
      throw refusal('missing-parameter', { field: 'params', params })
    })
  const schema = z.object({ params: z.object(Object.fromEntries(shape)) })
  return { key, phrases, params: validate(schema, { params: given }).params }
}
