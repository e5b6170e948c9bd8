const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const idOf = (value: unknown): unknown => (isObject(value) && 'id' in value ? value.id : undefined)

function hasSameParts<Value extends object>(before: object, now: Value): before is Value {
  const [formerKeys, keys] = [Object.keys(before), Object.keys(now)]
  return (
    Array.isArray(before) === Array.isArray(now) &&
    formerKeys.length === keys.length &&
    keys.every(
      (key, index) =>
        key === formerKeys[index] && Reflect.get(before, key) === Reflect.get(now, key),
    )
  )
}

/** A row of a list is found again by its id, since it may have moved. */
function formerPartsIn(before: object): (key: string, part: unknown) => unknown {
  const rows = new Map(Array.isArray(before) ? before.map((row: unknown) => [idOf(row), row]) : [])
  rows.delete(undefined)
  return (key, part): unknown => rows.get(idOf(part)) ?? Reflect.get(before, key)
}

/**
 * Gives `now`, in which each part that equals its part of `before` is that very object. Vue then
 * draws again only what has changed. Both are JSON values, and `now` is changed in place.
 */
export function keepUnchanged<Value>(before: unknown, now: Value): Value {
  if (!isObject(before) || !isObject(now)) return now
  const formerPart = formerPartsIn(before)
  for (const [key, part] of Object.entries(now)) {
    if (isObject(part)) Reflect.set(now, key, keepUnchanged(formerPart(key, part), part))
  }
  return hasSameParts(before, now) ? before : now
}
