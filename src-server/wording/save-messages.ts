import { Refusal, type Problem } from '#shared/problems/problem'
import { checkPhrase } from '#shared/wording/check-phrase'
import type { Phrase, PhraseInput } from '#shared/wording/phrase'
import type { CompanyTransaction } from '../database/company-transaction'
import { noteChanges } from './last-change'
import { readMessages } from './read-messages'

interface Saving<Message> {
  readonly saved: number
  readonly unchanged: number
  /** Each as it was given, so that the caller can say where it came from. */
  readonly refused: readonly { readonly message: Message; readonly problems: readonly Problem[] }[]
}

/**
 * Saves many messages in vue-i18n's syntax, and passes over those that are refused. Of two for one
 * language and key, the later wins. In a key of the company's own, `{Name}` and `{NAME}` give the
 * parameter `name` with a capital and in capitals. The parameter `count` chooses among its plural
 * forms: the first whose range holds it (`[0] none | [2,*] many`), else by CLDR's order.
 */
export async function saveMessages<Message extends PhraseInput>(
  transaction: CompanyTransaction,
  messages: readonly Message[],
): Promise<Saving<Message>> {
  const { db, feed, now, emit } = transaction
  const accepted = new Map<string, Phrase>()
  const refused = messages.flatMap((message) => {
    try {
      const phrase = checkPhrase(message)
      accepted.set(phrase.id, { ...phrase, updatedAt: now })
      return []
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return { message, problems: error.problems }
    }
  })
  const before = new Map((await readMessages(db)).map(({ id, text }) => [id, text]))
  const changed = [...accepted.values()].filter(({ id, text }) => before.get(id) !== text)
  await feed.put('phrase', changed)
  await noteChanges(transaction, changed)
  if (changed.length > 0) emit({ type: 'wording.imported', count: changed.length })
  return { saved: changed.length, unchanged: accepted.size - changed.length, refused }
}
