import { createTranslator } from '../i18n/translate'
import { wordsOf } from '../search/words'
import type { ActivityEntry } from './entry'
import { describeEvent, detailsInWords } from './wording'

const t = createTranslator()

/** Each word has a space before it, so that a pattern can ask for its start. */
function spaced(text: string): string {
  return wordsOf(text)
    .map(({ folded }) => ` ${folded}`)
    .join('')
}

export function searchTextOf(entry: ActivityEntry): string {
  const { event, actorName, actorEmail, subjectName, code, address, city, device } = entry
  const sentence = describeEvent(t, event, subjectName)
  const people = [actorName, actorEmail, entry.subjectType === 'user' ? subjectName : null]
  const origin = [address, city, device?.name, device?.system, device?.browser]
  return spaced([sentence, detailsInWords(t, entry), ...people, code, ...origin].join(' '))
}

/** For `like`. They hold only letters, digits and spaces, so nothing needs escaping. */
export function searchPatterns(search: string): string[] {
  return search
    .split(/\s+/)
    .map(spaced)
    .filter(Boolean)
    .map((words) => `%${words}%`)
}
