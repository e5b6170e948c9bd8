import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import type { TranslationRequest } from '#shared/translation/endpoints'
import type { CompanyStore } from '../database/store'
import { withinAllowance } from './allowance'
import { codeFor, tagOf } from './language-codes'
import { takeApart, type Phrase, type Piece } from './markup/take-apart'
import type { Direction, Provider, Translated } from './provider'

type Translations = ReadonlyMap<Phrase, Translated | undefined>

/** A source that the provider does not list is left for it to detect. */
async function directionOf(provider: Provider, { source, target }: TranslationRequest) {
  const { sources, targets } = await provider.languages()
  const code = codeFor(target, targets)
  if (!code) {
    throw refusal('translation-unsupported', {
      params: { provider: provider.name, locale: target },
    })
  }
  return { source: source && codeFor(source, sources), target: code }
}

function inBatches(phrases: readonly Phrase[], limit: Provider['batch']): Phrase[][] {
  const batches: Phrase[][] = []
  let room = 0
  for (const phrase of phrases) {
    // Its size in a form, which is more than in JSON.
    const bytes = new URLSearchParams({ text: phrase.html }).toString().length
    if (bytes > limit.bytes) throw refusal('translation-too-long')
    if (bytes > room || batches.at(-1)?.length === limit.texts) {
      batches.push([])
      room = limit.bytes
    }
    batches.at(-1)?.push(phrase)
    room -= bytes
  }
  return batches
}

async function translateAll(provider: Provider, phrases: readonly Phrase[], direction: Direction) {
  const translations = new Map<Phrase, Translated | undefined>()
  for (const batch of inBatches(phrases, provider.batch)) {
    const html = batch.map((phrase) => phrase.html)
    const answers = await provider.translate(html, direction)
    batch.forEach((phrase, index) => translations.set(phrase, answers[index]))
  }
  return translations
}

function putTogether(pieces: readonly Piece[], translations: Translations, provider: string) {
  const restored = pieces.map((piece) =>
    typeof piece === 'string' ? piece : piece.restore(translations.get(piece)?.html ?? ''),
  )
  if (restored.includes(undefined)) throw refusal('translation-damaged', { params: { provider } })
  return restored.join('')
}

/** The longest line says more about a text's language than its greeting does. */
function detectedIn(translations: Translations): string | undefined {
  const [longest] = [...translations.keys()].sort((a, b) => b.html.length - a.html.length)
  return tagOf(longest && translations.get(longest)?.detected)
}

/** All of the texts, or a refusal. Only the count of their characters is stored. */
export async function translate(
  provider: Provider,
  { company, actor }: { company: CompanyStore; actor: Actor },
  request: TranslationRequest,
) {
  const direction = await directionOf(provider, request)
  const texts = request.texts.map(takeApart)
  const phrases = texts.flat().filter((piece) => typeof piece !== 'string')
  const characters = phrases.reduce((sum, { html }) => sum + html.length, 0)
  const translations = await withinAllowance(company, characters, () =>
    translateAll(provider, phrases, direction),
  )
  if (characters > 0) {
    await company.write(actor, ({ emit }) => {
      emit({ type: 'text.translated', provider: provider.name, locale: request.target, characters })
      return Promise.resolve()
    })
  }
  return {
    texts: texts.map((pieces) => putTogether(pieces, translations, provider.name)),
    source: request.source ?? detectedIn(translations) ?? null,
  }
}
