/** One dictionary for each language, for the user's own region where there is one. */
export function dictionariesFor(wanted: readonly string[], available: readonly string[]): string[] {
  const languageOf = (tag: string) => tag.replace(/-.*/, '')
  return [...new Set(wanted.map(languageOf))].flatMap((language) => {
    const ofLanguage = available.filter((tag) => languageOf(tag) === language)
    const regional = wanted.find((tag) => tag !== language && ofLanguage.includes(tag))
    const usual = ofLanguage.find((tag) => tag === language || tag === 'en-US')
    return regional ?? usual ?? ofLanguage.slice(0, 1)
  })
}
