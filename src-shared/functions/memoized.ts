/** Keeps every result, so it is for keys of which there are only so many. */
export function memoized<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => {
    const value = values.get(key) ?? create(key)
    values.set(key, value)
    return value
  }
}

/** Keeps the results that were used last. */
export function memoizedUpTo<Key, Value>(most: number, create: (key: Key) => Value) {
  // A Map keeps the order of insertion, so its first entry is the one that was used longest ago.
  const values = new Map<Key, Value>()
  return (key: Key): Value => {
    const value = values.get(key) ?? create(key)
    values.delete(key)
    values.set(key, value)
    const [oldest] = values.size > most ? values.keys() : []
    if (oldest !== undefined) values.delete(oldest)
    return value
  }
}
