import { refusal } from '../problems/problem'
import { validate } from '../problems/validate'
import { phraseId, phraseInput, type Phrase, type PhraseInput } from './phrase'
import { rewordable, rewordableLanguages } from './rewordable'
import { parseMessage, placeholdersOf, type Forms } from './syntax'

/** An override is given the parameters of the bundled text, and no others. */
function requireFit(forms: Forms, bundled: Forms): void {
  const isPlural = bundled.length > 1
  if (forms.length > 1 && !isPlural) throw refusal('message-not-plural', { field: 'text' })
  const known = [...placeholdersOf(bundled), ...(isPlural ? ['count'] : [])]
  const unknown = placeholdersOf(forms).find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw refusal('unknown-placeholder', { field: 'text', params: { name: `{${unknown}}` } })
}

/** Gives the message as it is stored, or throws a refusal that says what is wrong with it. */
export function checkPhrase(input: PhraseInput): Omit<Phrase, 'updatedAt'> {
  const phrase = validate(phraseInput, input)
  const forms = parseMessage(phrase.text)
  const bundled = rewordable.get(phrase.key)
  if (bundled !== undefined) {
    if (!rewordableLanguages.includes(phrase.language)) {
      const options = rewordableLanguages.join(', ')
      throw refusal('not-one-of', { field: 'language', params: { options } })
    }
    requireFit(forms, parseMessage(bundled))
  }
  return { ...phrase, id: phraseId(phrase), isOverride: bundled !== undefined }
}
