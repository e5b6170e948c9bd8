import { refusal, type Problem } from './problem'

/** Real data has a few levels. A few thousand overflow the stack, also in `JSON.stringify`. */
export const NESTING_LIMIT = 64

export const TOO_DEEP = { code: 'too-deep', params: { limit: NESTING_LIMIT } } satisfies Problem

export const tooDeep = () => refusal('too-deep', { params: TOO_DEEP.params })

/** Whether parsed JSON has more levels of lists and objects than there is room for. */
export function nestsTooDeep(value: unknown, room = NESTING_LIMIT): boolean {
  if (typeof value !== 'object' || value === null) return false
  return room === 0 || Object.values(value).some((inner) => nestsTooDeep(inner, room - 1))
}
