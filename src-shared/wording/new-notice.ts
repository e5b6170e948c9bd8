import { z } from 'zod'
import { hostNoticeKeys } from '../notifications/notice'
import { Refusal, refusal } from '../problems/problem'
import { validate } from '../problems/validate'
import { line, optionalParagraphs, paragraphs } from '../text/fields'
import { checkPhrase } from './check-phrase'
import { keysOfNotice, noticePartsOf } from './notice-parts'
import type { PhraseInput } from './phrase'
import { rewordable } from './rewordable'

const newNotice = z.object({
  name: line(200),
  title: paragraphs(1000),
  body: optionalParagraphs(10_000),
})

const isBuiltIn = (name: string) =>
  hostNoticeKeys.some((key) => key === name) ||
  keysOfNotice(name).some((key) => rewordable.has(key))

function checked(field: string, phrase: PhraseInput): PhraseInput {
  try {
    checkPhrase(phrase)
    return phrase
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(error.problems.map((problem) => ({ ...problem, field })))
  }
}

/** The messages that make up a new notice. All are checked, so that none is saved alone. */
export function phrasesOfNew(language: string, typed: unknown) {
  const { name, title, body } = validate(newNotice, typed)
  if (isBuiltIn(name)) throw refusal('name-taken', { field: 'name' })
  const keys = noticePartsOf(name)
  const phrases = [checked('title', { language, key: keys.title, text: title })]
  if (body) phrases.push(checked('body', { language, key: keys.body, text: body }))
  return { name, phrases }
}
