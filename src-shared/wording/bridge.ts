import { z } from 'zod'
import { takes } from '../bridge/call'
import { localeField } from '../i18n/locales'

/** All but the first two and the last are namespaces of the catalogs. */
export const wordingScopes = [
  'all',
  'changed',
  'widget',
  'pages',
  'portal',
  'mail',
  'notices',
  'own',
] as const

export type WordingScope = (typeof wordingScopes)[number]

export const ENTRIES_PER_PAGE = 50

/** One key in one language. */
export interface WordingEntry {
  readonly language: string
  readonly key: string
  readonly isOwn: boolean
  /** What the company has written. */
  readonly text: string | null
  /** The bundled text. For an own key, its text in another language, the company's if it can be. */
  readonly original: { readonly language: string; readonly text: string } | null
  /** Those that the text may use. Null if it decides that itself. */
  readonly placeholders: readonly string[] | null
  readonly takesPlural: boolean
}

export const wordingFilter = z.object({
  language: localeField,
  scope: z.enum(wordingScopes),
  search: z.string(),
  page: z.int().min(1),
})

export interface WordingPage {
  readonly entries: readonly WordingEntry[]
  readonly total: number
  /** The last, if the one that was asked for is beyond it. */
  readonly page: number
  /** Those of the company's own keys. */
  readonly languages: readonly string[]
}

export const wordingQueries = {
  'wording.list': takes(wordingFilter).gives<WordingPage>(),
  /** Whether the company has a notice of that name, in any language. */
  'wording.hasNotice': takes(z.object({ name: z.string() })).gives<boolean>(),
}
