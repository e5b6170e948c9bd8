import type { MessageTree } from '#shared/i18n/catalog-files'

/** Where a message goes: its file without `.json`, and the names that lead to it there. */
export interface Place {
  readonly namespace: string
  readonly path: readonly string[]
}

/** i18next's default namespace. It holds whole keys, such as Laravel's sentences. */
const WHOLE_KEYS = 'translation'

/** A namespace becomes a path on the disk, so it has no dots and nothing else that a path acts on. */
const NAMESPACE = /^[a-z\d][\w-]{0,63}(\/[a-z\d][\w-]{0,63}){0,4}$/i
/** Both libraries read other marks in a path as syntax. */
const NAME = /^[\p{L}\p{M}\p{N}_-]+$/u

const ancestorsOf = (key: string) =>
  Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index))

/** Places every key, the same way in every language. */
export function createLayout(keys: readonly string[]) {
  const messages = new Set(keys)
  const taken = new Set(keys.flatMap((key) => [key, ...ancestorsOf(key)]))
  // Windows and macOS take `Auth.json` and `auth.json` for one file.
  const spellings = new Map(
    keys
      .map((key) => key.replace(/\..*/s, ''))
      .sort()
      .map((namespace) => [namespace.toLowerCase(), namespace]),
  )
  spellings.delete(WHOLE_KEYS)

  function placeOf(key: string): Place {
    const [namespace = '', ...path] = key.split('.')
    const fits =
      NAMESPACE.test(namespace) &&
      spellings.get(namespace.toLowerCase()) === namespace &&
      path.length > 0 &&
      path.every((name) => NAME.test(name)) &&
      // A tree cannot have both a message and a group under one name.
      !ancestorsOf(key).some((ancestor) => messages.has(ancestor))
    return fits ? { namespace, path } : { namespace: WHOLE_KEYS, path: [key] }
  }

  return { placeOf, isTaken: (key: string) => taken.has(key) }
}

export type Layout = ReturnType<typeof createLayout>

/** Without a prototype, so that `__proto__` and `constructor` are names like any other. */
const newTree: (prototype: null) => MessageTree = Object.create

export function putMessage(files: Map<string, MessageTree>, place: Place, text: string): void {
  let tree = files.get(place.namespace) ?? newTree(null)
  files.set(place.namespace, tree)
  for (const name of place.path.slice(0, -1)) {
    const inner = tree[name]
    tree = tree[name] = typeof inner === 'object' ? inner : newTree(null)
  }
  tree[place.path.at(-1) ?? ''] = text
}
