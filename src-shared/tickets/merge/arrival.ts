import { inOrder, type Message } from '../message'

/** The order of positions, except that a merge can put older messages behind the opening one. */
export function inOrderOfArrival<Item extends Pick<Message, 'position' | 'createdAt'>>(
  messages: readonly Item[],
): Item[] {
  const [opening, ...later] = inOrder(messages)
  if (!opening) return []
  const newer = later.findIndex(({ createdAt }) => createdAt >= opening.createdAt)
  return later.toSpliced(newer < 0 ? later.length : newer, 0, opening)
}
