// The widget bundles this file, which therefore imports nothing.

/** How the API's version, the language and the company are each chosen. */
interface Negotiation<Choice> {
  /** Best first. One that was not stated is undefined. */
  readonly wishes: readonly (string | undefined)[]
  /** Gives undefined to pass a wish over. */
  readonly grant: (wish: string) => Choice | undefined
  /** For when no wish was stated, or none was granted. */
  readonly otherwise: () => Choice
}

export function negotiate<Choice>({ wishes, grant, otherwise }: Negotiation<Choice>): Choice {
  for (const wish of wishes) {
    const choice = wish === undefined ? undefined : grant(wish)
    if (choice !== undefined) return choice
  }
  return otherwise()
}
