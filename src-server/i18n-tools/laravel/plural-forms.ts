import { countsByCategory } from '../plural-categories'
import type { Remark } from '../remark'

interface Segment {
  /** As the catalog writes it: `[0]`, `[2,*]`. */
  readonly range?: string
  readonly text: string
}

const END = String.raw`\s*(-?\d+(?:\.\d+)?|\*|[-+]?Inf)\s*`
const CONDITION = new RegExp(String.raw`^[[{]${END}(?:,${END})?[\]}]\s*`)
/** Sets and open intervals, which Laravel dropped with Symfony's translator, and slips. */
const OTHER_CONDITION = /^[[\]{](?:[-+\d\s,.*]|Inf)+[[\]}]/

function segmentOf(written: string): Segment {
  const text = written.trim()
  const [condition, ...ends] = CONDITION.exec(text) ?? []
  if (!condition) return { text }
  const range = ends.flatMap((end) => (end ? end.replace(/[-+]?Inf/, '*') : [])).join(',')
  return { range: `[${range}]`, text: text.slice(condition.length) }
}

const stemsOf = ({ text }: Segment) =>
  (text.toLowerCase().match(/[\p{L}:]{3,}/gu) ?? []).map((word) => word.slice(0, 3))

/** "one apple | many apples" has a word in common, and the title "Home | Acme" has none. */
function areAlike(segments: readonly Segment[]): boolean {
  const [first = [], ...others] = segments.map(stemsOf)
  return others.some((stems) => stems.some((stem) => first.includes(stem)))
}

/** Only the caller decides whether Laravel splits a line at `|`, so this goes by its looks. */
function isPlural(line: string, segments: readonly Segment[], needed: number): boolean {
  const hasCount = /:count\b/i.test(line)
  const hasRange = segments.some(({ range }) => range)
  if (segments.length === 1) return hasRange && hasCount
  if (hasRange || hasCount || areAlike(segments)) return true
  return !/\s\||\|\s|^\||\|$/.test(line) && segments.length <= Math.max(needed, 2)
}

/**
 * In `{0} none|one|many`, the forms after the ranges are meant for all other counts. The catalog
 * counts forms from the first, as Laravel does, and would answer "none" for 1.
 */
function withFallback(segments: Segment[], language: string): Segment[] {
  const split = segments.findLastIndex(({ range }) => range) + 1
  const [ranged, plain] = [segments.slice(0, split), segments.slice(split)]
  const rest = plain.slice(-1).map(({ text }) => ({ range: '[*,*]', text }))
  if (plain.length === 1) return [...ranged, ...rest]
  if (plain.length !== countsByCategory(language).size) return segments
  if (language !== 'en') return [...plain, ...ranged]
  // vue-i18n's rule for English depends on the number of forms, so nothing is left to it.
  return [...ranged, ...plain.slice(0, 1).map(({ text }) => ({ range: '[1]', text })), ...rest]
}

/** A line's plural forms, or the line as its only form. There are none if it must be skipped. */
export function pluralForms(
  line: string,
  language: string,
): { segments: Segment[]; remarks: Remark[] } {
  const segments = line.split('|').map(segmentOf)
  const [found, needed] = [segments.length, countsByCategory(language).size]
  const [odd] = segments.flatMap(({ range, text }) =>
    range ? [] : (OTHER_CONDITION.exec(text) ?? []),
  )
  if (odd && found > 1) {
    return { segments: [], remarks: [{ reason: 'range', params: { text: odd }, isSkipped: true }] }
  }
  if (!isPlural(line, segments, needed)) {
    return { segments: [{ text: line }], remarks: found > 1 ? [{ reason: 'pipe' }] : [] }
  }
  if (found === needed) return { segments, remarks: [] }
  if (segments.some(({ range }) => range)) {
    return { segments: found > needed ? withFallback(segments, language) : segments, remarks: [] }
  }
  // Laravel never reaches the surplus, and vue-i18n would take a third English form for zero's.
  const reason = found < needed ? 'fewForms' : 'manyForms'
  return { segments: segments.slice(0, needed), remarks: [{ reason, params: { found, needed } }] }
}
