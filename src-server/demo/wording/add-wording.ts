import { checkPhrase } from '#shared/wording/check-phrase'
import type { DemoPart } from '../scene'
import written from './phrases.json'

export const addWording: DemoPart = async ({ feed }, { now }) => {
  const phrases = Object.entries(written).flatMap(([key, texts]) =>
    Object.entries(texts).map(([language, text]) => checkPhrase({ language, key, text })),
  )
  await feed.put(
    'phrase',
    phrases.map((phrase) => ({ ...phrase, updatedAt: now })),
  )
}
