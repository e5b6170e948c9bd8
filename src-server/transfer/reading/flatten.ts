/** Their keys are data, not names of columns. */
const KEPT_WHOLE = ['extra', 'info', 'segments', 'context']

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function cellOf(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (typeof value === 'string') return value
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  return isPlainList ? value.join('\n') : JSON.stringify(value)
}

/**
 * A JSON record as columns, so that it is mapped like a row of a table. An object's fields become
 * columns such as `requester.email`. Its id becomes `requester_id`, as where only the id is given.
 */
export function flatten(record: Record<string, unknown>): [column: string, value: unknown][] {
  return Object.entries(record)
    .flatMap(([key, value]): [string, unknown][] =>
      isObject(value) && !KEPT_WHOLE.includes(key)
        ? Object.entries(value).map(([part, inner]) => [
            part === 'id' ? `${key}_id` : `${key}.${part}`,
            inner,
          ])
        : [[key, value]],
    )
    .filter(([, value]) => value !== null)
}
