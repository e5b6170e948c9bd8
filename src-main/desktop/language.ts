import { app } from 'electron'
import { chooseLanguage, type LanguageWishes } from '#shared/i18n/choose-language'
import { catalogLanguages } from '#shared/i18n/translate'

/** Those that the window sees as `navigator.languages`. */
export const systemLanguages = () => [app.getLocale(), ...app.getPreferredSystemLanguages()]

export function desktopLanguage(wishes: LanguageWishes = {}): string {
  return chooseLanguage({ ...wishes, system: systemLanguages() }, catalogLanguages).language
}
