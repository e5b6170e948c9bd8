import { localeField } from '#shared/i18n/locales'

/** A provider's code as a BCP 47 tag: "he" for "iw". Undefined if it is none. */
export function tagOf(code: string | undefined): string | undefined {
  return localeField.safeParse(code).data
}

/** "zh-TW" and "zh-Hant" are the same written language, and "zh" is another. */
function writtenLanguage(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize()
  // One provider calls Bokmål "no", the other "nb".
  return `${language === 'no' ? 'nb' : language}-${script ?? ''}`
}

/** The provider's code for a locale: that of its region if there is one, else the nearest. */
export function codeFor(locale: string, codes: readonly string[]): string | undefined {
  const { region } = new Intl.Locale(locale).maximize()
  const fitting = codes.flatMap((code) => {
    const tag = tagOf(code)
    const fits = tag !== undefined && writtenLanguage(tag) === writtenLanguage(locale)
    return fits ? { code, region: new Intl.Locale(tag).region } : []
  })
  const inRegion = (wanted?: string) => fitting.find((one) => one.region === wanted)
  return (inRegion(region) ?? inRegion(undefined) ?? fitting[0])?.code
}
