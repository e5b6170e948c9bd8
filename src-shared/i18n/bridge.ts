import { z } from 'zod'
import { takes } from '../bridge/call'
import type { LanguageWishes } from './choose-language'
import { localeField } from './locales'

export const languageQueries = {
  /** All but the system's languages, which the window and the menus each ask their own host for. */
  'language.wishes': takes(z.null()).gives<LanguageWishes>(),
}

export const languageCommands = {
  /** Holds at once, and becomes the user's saved preference when the server is in reach. */
  'language.choose': takes(z.object({ locale: localeField })).gives(),
  /** Asks the server for the language of the country that this device is in, and keeps it. */
  'language.locate': takes(z.null()).gives(),
}
