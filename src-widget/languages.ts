export const languages = ['en', 'de', 'pl', 'uk'] as const
export type Language = (typeof languages)[number]

/** The first of the reader's locales for which the widget has a catalog, else English. */
export function chooseLanguage(locales: readonly string[]): { language: Language; locale: string } {
  for (const locale of locales) {
    const language = languages.find((known) => known === locale.toLowerCase().split('-')[0])
    if (language) return { language, locale }
  }
  return { language: 'en', locale: 'en' }
}
