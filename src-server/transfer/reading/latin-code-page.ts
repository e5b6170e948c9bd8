import iconv from 'iconv-lite'

/** The most common first, since it wins a tie. */
const codePages = [
  'windows-1252',
  'windows-1250',
  'iso-8859-2',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'cp850',
] as const

/** The letters beyond ASCII that one word may combine. */
const alphabets = Object.values({
  french: 'àâæçéèêëîïôœùûüÿ',
  german: 'äöüßé',
  iberian: 'áàâãçéèêíïñóòôõúüªº',
  italian: 'àèéìòù',
  nordic: 'åäæöøé',
  icelandic: 'áæðéíóöúýþ',
  polish: 'ąćęłńóśźż',
  czechAndSlovak: 'áäčďéěíĺľňóôŕřšťúůýž',
  hungarian: 'áéíóöőúüű',
  romanian: 'ăâîşţ',
  croatian: 'čćđšž',
  turkish: 'âçğıİöşü',
  lithuanian: 'ąčęėįšųūž',
  latvian: 'āčēģīķļņšūž',
  estonian: 'äõöüšž',
}).map((letters) => letters + letters.toUpperCase())

/** What people do put between two letters. */
const PUNCTUATION = /[\s’‘´“”„«»–—…·•]/gu
const WORD = /\p{L}(?:[\p{L}\P{ASCII}]*\p{L})?/gu
const CAPITAL_INSIDE = /\p{Ll}(?!\p{ASCII})\p{Lu}|\p{L}(?!\p{ASCII})\p{Lu}\p{Ll}/u

function isPlausible(word: string): boolean {
  const others = word.match(/\P{ASCII}/gu) ?? []
  const fits = (alphabet: string) => others.every((letter) => alphabet.includes(letter))
  return !CAPITAL_INSIDE.test(word) && alphabets.some(fits)
}

function countGarbledWords(text: string): number {
  const words = text.replace(PUNCTUATION, ' ').match(WORD) ?? []
  return words.filter((word) => !isPlausible(word)).length
}

/**
 * Letter statistics mistake one Latin code page for another when they have only a few names to go
 * by. But the wrong one gives words that no language could spell, such as "Wa³êsa" or "MŸller".
 */
export function latinCodePage(sample: Buffer): string {
  const garbled = codePages.map((name) => countGarbledWords(iconv.decode(sample, name)))
  return codePages[garbled.indexOf(Math.min(...garbled))] ?? codePages[0]
}
