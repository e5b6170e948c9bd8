import { NIL, v5 as uuidFrom } from 'uuid'
import { z } from 'zod'
import { localeField } from '../i18n/locales'
import { paragraphs, storable, timestamp } from '../text/fields'

/** A company's text for one key in one language, in the catalogs' own syntax. */
export const phraseSchema = z.object({
  id: z.string(),
  language: z.string(),
  key: z.string(),
  text: z.string(),
  /** Whether it rewords a bundled message. Otherwise the key is the company's own. */
  isOverride: z.boolean(),
  updatedAt: timestamp,
})

export type Phrase = z.infer<typeof phraseSchema>

/** Laravel also has whole sentences as keys. PostgreSQL could not index a much longer one. */
const keyField = z.string().overwrite(storable).max(800).regex(/\S/, 'required')

export const PHRASE_LIMIT = 10_000

export const phraseName = z.object({ language: localeField, key: keyField })
export const phraseInput = phraseName.extend({ text: paragraphs(PHRASE_LIMIT) })

export type PhraseName = z.infer<typeof phraseName>
export type PhraseInput = z.infer<typeof phraseInput>

/** Two consoles that write one message while offline thereby write one row. */
export const phraseId = ({ language, key }: PhraseName) => uuidFrom(`${language}:${key}`, NIL)

export type WordingEvent =
  | ({ readonly type: 'wording.changed' } & PhraseName)
  | ({ readonly type: 'wording.removed' } & PhraseName)
  | { readonly type: 'wording.imported'; readonly count: number }

/** What `createTranslator` lays over the bundled text. */
export function overridesIn(phrases: readonly Phrase[], language: string): Record<string, string> {
  const overrides = phrases.filter((phrase) => phrase.isOverride && phrase.language === language)
  return Object.fromEntries(overrides.map(({ key, text }) => [key, text]))
}
