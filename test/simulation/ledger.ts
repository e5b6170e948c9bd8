/** What was typed and answered, noted outside the product so that it can be held against it. */
export function createLedger() {
  const messages = new Map()
  const erasedContacts = new Set()
  const outcomes = new Map()
  const contradictions = []

  return {
    contradictions,
    wrote: (text, about) => void messages.set(text, about),
    discarded: (text) => messages.has(text) && (messages.get(text).isDiscarded = true),
    erased: (contactId) => void erasedContacts.add(contactId),

    /** A message may be gone only if its author discarded it, or its contact was erased. */
    messagesIn: (company) =>
      [...messages]
        .filter(([, about]) => about.company === company)
        .map(([text, { authorId, contactId, isDiscarded }]) => ({
          text,
          authorId,
          mayBeGone: isDiscarded || erasedContacts.has(contactId),
        })),

    /** Until a restore, the server must give one answer to a mutation, however often it comes. */
    overhear(answer) {
      for (const outcome of answer.outcomes) {
        const key = `${answer.epoch} ${outcome.id}`
        const [first, now] = [outcomes.get(key), JSON.stringify(outcome)]
        if (first && first !== now) contradictions.push([first, now])
        outcomes.set(key, now)
      }
    },
  }
}
