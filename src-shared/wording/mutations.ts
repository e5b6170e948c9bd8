import { defineMutation } from '../sync/mutation'
import { checkPhrase } from './check-phrase'
import { checkTranslation } from './check-translation'
import { phraseId, phraseInput, phraseName } from './phrase'

const aboutPhrase = {
  permission: 'settings.wording',
  stream: 'wording',
  subject: phraseId,
} as const

export const wordingMutations = {
  'wording.write': defineMutation({
    ...aboutPhrase,
    args: phraseInput,
    textFields: ['text'],
    apply({ rows, companyId, now, emit }, input) {
      const phrase = checkPhrase(input)
      if (rows.get('phrase', phrase.id)?.text === phrase.text) return
      const home = rows.get('company', companyId)?.defaultLocale
      if (home && !phrase.isOverride) checkTranslation(phrase, home, (id) => rows.get('phrase', id))
      rows.put('phrase', { ...phrase, updatedAt: now })
      emit({ type: 'wording.changed', language: phrase.language, key: phrase.key })
    },
  }),

  /** Brings back the bundled text, or deletes one language of a key of the company's own. */
  'wording.remove': defineMutation({
    ...aboutPhrase,
    args: phraseName,
    apply({ rows, emit }, name) {
      if (!rows.get('phrase', phraseId(name))) return
      rows.remove('phrase', phraseId(name))
      emit({ type: 'wording.removed', ...name })
    },
  }),
}
