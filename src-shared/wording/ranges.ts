import type { Form } from './syntax'

/** Both ends count. `[2,*]` has no upper end. */
interface Range {
  readonly from: number
  readonly to: number
}

const END = String.raw`\s*(-?\d+(?:\.\d+)?|\*)\s*`
const RANGE = new RegExp(String.raw`^\[${END}(?:,${END})?\]\s*`)

const endOf = (text: string, open: number) => (text === '*' ? open : Number(text))

/**
 * In a key of the company's own, a plural form may name the counts that it is for, as in
 * `[0] No files | [1] One file | [2,*] {count} files`. Gives that range, and the rest of the form.
 */
export function splitRange(form: Form): { readonly range?: Range; readonly form: Form } {
  const [first, ...rest] = form
  if (!first || !('text' in first)) return { form }
  const [written, from, to = from] = RANGE.exec(first.text) ?? []
  if (!written || !from || !to) return { form }
  return {
    range: { from: endOf(from, -Infinity), to: endOf(to, Infinity) },
    form: [{ text: first.text.slice(written.length) }, ...rest],
  }
}
