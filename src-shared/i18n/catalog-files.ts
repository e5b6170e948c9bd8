import { DEFAULT_LANGUAGE } from './choose-language'

export interface MessageTree {
  [name: string]: string | MessageTree
}

/** The folders among paths that end in `<language>/<namespace>.json`, with English first. */
export function languagesOf(paths: readonly string[]): string[] {
  const folders = paths.flatMap((path) => path.split('/').at(-2) ?? [])
  return [...new Set([DEFAULT_LANGUAGE, ...folders.sort()])]
}

/** Every message of a tree, by its dotted key. */
export function flatMessages(tree: MessageTree, prefix = ''): [key: string, message: string][] {
  return Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'string' ? [[prefix + name, value]] : flatMessages(value, `${prefix}${name}.`),
  )
}

export const namespaceOf = (key: string) => key.replace(/\..*/s, '')
