type Token = string | null | undefined

/** What `configure` takes. The names are public. */
export interface Options {
  apiHost?: string
  targetElement?: string | Element
  trigger?: string | Element
  jwt?: (() => Token | Promise<Token>) | Token
  pollInterval?: number
  pollIntervalHidden?: number
  locale?: string
  theme?: string
}

export function optionsOf(script: HTMLOrSVGScriptElement | null): Options {
  const read = (name: string) =>
    script?.dataset[`deskhand${name}`] ?? script?.dataset[`ideabug${name}`]
  const folder =
    script instanceof HTMLScriptElement && script.src ? new URL('.', script.src).href : ''
  return {
    apiHost: read('Host') ?? folder,
    targetElement: read('Target'),
    trigger: read('Trigger'),
    locale: read('Locale'),
    theme: read('Theme'),
  }
}

export const apiHostOf = ({ apiHost = '' }: Options) => apiHost.replace(/\/+$/, '')

/** A page's `lang` can be anything, and both `Intl` and a header refuse what is no language tag. */
export function localesOf({ locale }: Options, contactLocale?: string | null): string[] {
  const wishes = [locale, contactLocale, document.documentElement.lang, ...navigator.languages]
  return wishes.flatMap((wish) => {
    try {
      return wish ? Intl.getCanonicalLocales(wish.replace('_', '-')) : []
    } catch {
      return []
    }
  })
}
