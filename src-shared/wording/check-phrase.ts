import { refusal } from '../problems/problem'
import { validate } from '../problems/validate'
import { phraseId, phraseInput, type Phrase, type PhraseInput } from './phrase'
import { rewordable, rewordableLanguages } from './rewordable'
import { parseMessage, placeholdersOf, type Forms } from './syntax'

/** An override is given the parameters of the English text, and no others. */
export function fitOf(key: string) {
  const bundled = parseMessage(rewordable.get(key) ?? '')
  const takesPlural = bundled.length > 1
  const names = [...placeholdersOf(bundled), ...(takesPlural ? ['count'] : [])]
  return { placeholders: [...new Set(names)], takesPlural }
}

function requireFit(forms: Forms, key: string): void {
  const { placeholders, takesPlural } = fitOf(key)
  if (forms.length > 1 && !takesPlural) throw refusal('message-not-plural', { field: 'text' })
  const unknown = placeholdersOf(forms).find((name) => !placeholders.includes(name))
  if (unknown === undefined) return
  throw refusal('unknown-placeholder', { field: 'text', params: { name: `{${unknown}}` } })
}

/** Gives the message as it is stored, or throws a refusal that says what is wrong with it. */
export function checkPhrase(input: PhraseInput): Omit<Phrase, 'updatedAt'> {
  const phrase = validate(phraseInput, input)
  const forms = parseMessage(phrase.text)
  const isOverride = rewordable.has(phrase.key)
  if (isOverride) {
    if (!rewordableLanguages.includes(phrase.language)) {
      const options = rewordableLanguages.join(', ')
      throw refusal('not-one-of', { field: 'language', params: { options } })
    }
    requireFit(forms, phrase.key)
  }
  return { ...phrase, id: phraseId(phrase), isOverride }
}
