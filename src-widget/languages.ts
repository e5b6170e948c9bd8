import { languagesOf } from '#shared/i18n/catalog-files'
import { chooseLanguage as chooseAmong } from '#shared/i18n/choose-language'

/** Only the files' names are bundled. */
export const languages = languagesOf(
  Object.keys(import.meta.glob('../resources/locales/*/widget.json')),
)

/** `locales` are the reader's, best first. */
export const chooseLanguage = (locales: readonly string[]) =>
  chooseAmong({ system: locales }, languages)
