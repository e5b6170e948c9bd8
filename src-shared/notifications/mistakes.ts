import type { Problem } from '../problems/problem'
import type { Segment } from '../segments/segment'
import type { Broadcast } from './broadcast'
import { isBlank, wordingIn } from './wording'

// A draft is saved with all of its mistakes, so that no choice is lost. They stop only its send.

export function wordingMistakes({ wordings, defaultLocale }: Broadcast): Problem[] {
  const hasTitle = !isBlank(wordingIn(wordings, defaultLocale).title)
  return hasTitle ? [] : [{ code: 'required', field: `title.${defaultLocale}` }]
}

export function scheduleMistakes(
  { visibleFrom, visibleUntil }: Broadcast,
  now = -Infinity,
): Problem[] {
  if (visibleUntil === null) return []
  if (visibleFrom !== null && visibleUntil <= visibleFrom)
    return [{ code: 'ends-before-start', field: 'visibleUntil' }]
  return visibleUntil <= now ? [{ code: 'already-over', field: 'visibleUntil' }] : []
}

export function audienceMistakes(
  { audience }: Broadcast,
  segmentNamed: (identifier: string) => Segment | undefined,
): Problem[] {
  const { minAge, maxAge, segments } = audience
  if (minAge !== null && maxAge !== null && maxAge < minAge) {
    return [{ code: 'too-small', field: 'audience.maxAge', params: { limit: minAge } }]
  }
  return [...new Set(segments.map(({ segment }) => segment))].flatMap((identifier) => {
    const values = segmentNamed(identifier)?.values
    const link = segments.find(
      ({ segment, value }) => segment === identifier && !values?.includes(value),
    )
    const code = values ? 'no-such-segment-value' : 'unknown-segment'
    return link ? { code, field: `audience.segments.${identifier}`, params: link } : []
  })
}
