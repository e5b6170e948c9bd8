// The widget bundles this file, and so whatever it imports.
import { negotiate } from '../api/negotiate'

export const DEFAULT_LANGUAGE = 'en'

type Wish = string | null | undefined

/** What is known about a reader, in the order in which it counts. Each is a BCP 47 tag. */
export interface LanguageWishes {
  /** Asked for in so many words, by a link's `?lang` or by the page that embeds the widget. */
  readonly requested?: Wish
  /** The user's or the contact's own. */
  readonly saved?: Wish
  /** Chosen on this device, or kept in the cookie. */
  readonly device?: Wish
  /** The system's languages or those of `Accept-Language`, best first. */
  readonly system?: readonly Wish[]
  /** The language of the country that the reader is in. */
  readonly ofCountry?: Wish
  /** The company's, where there is one. */
  readonly byDefault?: Wish
}

export interface ChosenLanguage {
  /** The name of a catalog's folder. */
  readonly language: string
  /** For `Intl`: the language, with the reader's region if they named one for it. */
  readonly locale: string
}

function wellFormed(wish: Wish): string[] {
  try {
    return wish ? Intl.getCanonicalLocales(wish.replaceAll('_', '-')) : []
  } catch {
    // Intl has no other way to say that a tag is malformed.
    return []
  }
}

const baseOf = (tag: string) => tag.split('-')[0]

/** The well-formed wishes, best first, whether or not there is a catalog for them. */
export function rankedLocales(wishes: LanguageWishes): string[] {
  const { requested, saved, device, system = [], ofCountry, byDefault } = wishes
  return [requested, saved, device, ...system, ofCountry, byDefault].flatMap(wellFormed)
}

/** For "pt-BR" that is "pt-BR", else "pt", else "pt-PT". */
function closest(locale: string, supported: readonly string[]): string | undefined {
  const relatives = supported.filter((language) => baseOf(language) === baseOf(locale))
  const wider = relatives.filter((language) => `${locale}-`.startsWith(`${language}-`))
  return wider.sort((a, b) => b.length - a.length)[0] ?? relatives[0]
}

/** The first wish that is supported. Any other is passed over. */
export function supportedLanguage(wishes: LanguageWishes, supported: readonly string[]) {
  return negotiate<string | undefined>({
    wishes: rankedLocales(wishes),
    grant: (tag) => closest(tag, supported),
    otherwise: () => undefined,
  })
}

export function chooseLanguage(
  wishes: LanguageWishes,
  supported: readonly string[],
): ChosenLanguage {
  const language = supportedLanguage(wishes, supported) ?? DEFAULT_LANGUAGE
  const regional = rankedLocales(wishes).find((tag) => tag.startsWith(`${language}-`))
  return { language, locale: regional ?? language }
}
