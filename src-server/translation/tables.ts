export interface TranslationTables {
  translationUsage: {
    /** "2026-03", in UTC. */
    month: string
    characters: number
  }
}
