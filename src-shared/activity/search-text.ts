import { catalogLanguages, createTranslator } from '../i18n/translate'
import { wordsOf } from '../search/words'
import type { ActivityEntry } from './entry'
import { describeEvent, detailsInWords } from './wording'

const translators = catalogLanguages.map((language) => createTranslator(language))

/** Each word has a space before it, so that a pattern can ask for its start. */
function spaced(text: string): string {
  return wordsOf(text)
    .map(({ folded }) => ` ${folded}`)
    .join('')
}

/** In every language, since the log is read in the language of whoever opens it. */
export function searchTextOf(entry: ActivityEntry): string {
  const { event, actorName, actorEmail, subjectName, code, address, city, device } = entry
  const told = translators.flatMap((t) => [
    describeEvent(t, event, subjectName),
    detailsInWords(t, entry),
  ])
  const people = [actorName, actorEmail, entry.subjectType === 'user' ? subjectName : null]
  const origin = [address, city, device?.name, device?.system, device?.browser]
  // Names and values are the same in each language, and are kept once.
  const terms = new Set([...told, ...people, code, ...origin].join(' ').split(/\s+/))
  return spaced([...terms].join(' '))
}

/** For `like`. They hold only letters, digits and spaces, so nothing needs escaping. */
export function searchPatterns(search: string): string[] {
  return search
    .split(/\s+/)
    .map(spaced)
    .filter(Boolean)
    .map((words) => `%${words}%`)
}
