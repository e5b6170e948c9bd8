import { catalogLanguage, createTranslator } from '#shared/i18n/translate'
import { overridesIn, type Phrase } from '#shared/wording/phrase'
import type { Reader } from '../pages/reader'

/** The same reader, on the pages of a company that has its own words. */
export function reworded(reader: Reader, overrides: readonly Phrase[]): Reader {
  const own = overridesIn(overrides, catalogLanguage(reader.locale))
  return { ...reader, t: createTranslator(reader.locale, own) }
}
