/** The languages in which countries, languages and months may be named. The first has priority. */
export const NAMING_LANGUAGES = 'en de fr es pt it nl pl uk ru ja zh'.split(' ')

/** What is left of a word without its case, accents, spaces and punctuation. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** Each meaning, with the loose keys that stand for it. */
export type Words<Meaning> = readonly (readonly [Meaning, RegExp])[]

export function lookUpIn<Meaning>(words: Words<Meaning>) {
  return (text: string) => {
    const key = looseKey(text)
    return words.find(([, pattern]) => pattern.test(key))?.[0]
  }
}

/** Finds by name. The list is made when it is first needed, and its earlier entries win. */
export function dictionary<Meaning>(list: () => (readonly [name: string, Meaning])[]) {
  let meanings: Map<string, Meaning> | undefined
  return (text: string) => {
    meanings ??= new Map(
      list()
        .map(([name, meaning]) => [looseKey(name), meaning] as const)
        .reverse(),
    )
    const key = looseKey(text)
    return key === '' ? undefined : meanings.get(key)
  }
}

const yesOrNoWord = lookUpIn([
  [true, /^(yes|y|true|t|on|x|checked|enabled|ja|j|wahr|oui|vrai|si|sim|tak|так|да)$/],
  [false, /^(no|n|false|f|off|unchecked|disabled|nein|falsch|non|faux|nao|nee|nie|ні|нет)$/],
])

export function yesOrNo(text: string): boolean | undefined {
  if (/^[01]([.,]0+)?$/.test(text)) return text.startsWith('1')
  return /^[✓✔☑✅]/u.test(text) ? true : yesOrNoWord(text)
}

/** What databases and spreadsheets write for "no value". A bare NA is Namibia. */
export function meansNothing(text: string): boolean {
  return /^(#?n\/a|null|none|nil|nan|unknown|\\N|[-–—]+)$/i.test(text)
}
