import type { MessageTree } from '#shared/i18n/catalog-files'
import type { PhraseInput } from '#shared/wording/phrase'
import { parameterOf } from '#shared/wording/render-own'
import { parseMessage, placeholdersOf } from '#shared/wording/syntax'
import type { PlacedRemark } from '../remark'
import { LINKS, type Format, type Message } from './format'
import { createLayout, putMessage, type Layout } from './layout'
import { toPlural } from './plural'

/** `{USERNAME}` is `userName` only if the key has that spelling somewhere. */
function parameterAmong(placeholders: readonly string[]): Message['parameter'] {
  const names = placeholders.map(parameterOf).sort()
  return (placeholder) => {
    const name = parameterOf(placeholder)
    if (name === placeholder) return { name }
    if (placeholder !== placeholder.toUpperCase()) return { name, casing: 'capitalize' }
    const spelled = names.find((known) => known.toUpperCase() === placeholder)
    return { name: spelled ?? name, casing: 'uppercase' }
  }
}

function convertMessage(format: Format, phrase: PhraseInput, placeholders: readonly string[]) {
  const { language } = phrase
  const forms = parseMessage(phrase.text)
  const choice = forms.length > 1 ? toPlural(language, forms) : undefined
  const body = choice ? { plural: choice.plural } : { form: forms.flat() }
  const converted = format({ language, body, parameter: parameterAmong(placeholders) })
  return { ...converted, remarks: [...(choice?.remarks ?? []), ...(converted.remarks ?? [])] }
}

function convertLanguage(
  phrases: readonly PhraseInput[],
  layout: Layout,
  convert: (phrase: PhraseInput) => ReturnType<typeof convertMessage>,
) {
  const files = new Map<string, MessageTree>()
  const remarks = phrases.flatMap((phrase): PlacedRemark[] => {
    const { language, key } = phrase
    const { namespace, path } = layout.placeOf(key)
    const place = { file: `${language}/${namespace}.json`, key }
    const { texts, links = {}, remarks: own } = convert(phrase)
    const clash = Object.keys(texts).find((suffix) => suffix && layout.isTaken(key + suffix))
    if (clash) return [{ ...place, reason: 'taken', params: { key: key + clash }, isSkipped: true }]
    for (const [suffix, text] of Object.entries(texts)) {
      putMessage(files, { namespace, path: path.with(-1, `${path.at(-1)}${suffix}`) }, text)
    }
    for (const [name, text] of Object.entries(links)) {
      putMessage(files, { namespace: LINKS, path: [name] }, text)
    }
    return own.map((remark) => ({ ...place, ...remark }))
  })
  return { files, remarks }
}

/** For each language, the content of each namespace's file. */
export function convertCatalog(format: Format, phrases: readonly PhraseInput[]) {
  const sorted = phrases.toSorted((one, other) => (one.key < other.key ? -1 : 1))
  const placeholders = new Map<string, string[]>()
  for (const { key, text } of sorted) {
    placeholders.set(key, [...(placeholders.get(key) ?? []), ...placeholdersOf(parseMessage(text))])
  }
  const layout = createLayout([...placeholders.keys()])
  const convert = (phrase: PhraseInput) =>
    convertMessage(format, phrase, placeholders.get(phrase.key) ?? [])
  return [...new Set(phrases.map(({ language }) => language))].sort().map((language) => {
    const own = sorted.filter((phrase) => phrase.language === language)
    return { language, ...convertLanguage(own, layout, convert) }
  })
}
