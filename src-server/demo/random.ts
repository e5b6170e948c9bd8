import { createHash } from 'node:crypto'

export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number
  /** A whole number; both ends are possible. */
  between(lowest: number, highest: number): number
  chance(probability: number): boolean
  pick<Item>(items: readonly Item[]): Item
  shuffled<Item>(items: readonly Item[]): Item[]
}

/** Goes round the list as often as the index needs. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length]
  if (item === undefined) throw new Error('There is nothing to choose from')
  return item
}

/** Mulberry32. A row with a seed of its own can be made again without those before it. */
export function seededRandom(seed: number): Random {
  let state = seed
  function fraction(): number {
    state = (state + 0x6d2b79f5) | 0
    let bits = Math.imul(state ^ (state >>> 15), state | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
  const between = (lowest: number, highest: number) =>
    lowest + Math.floor(fraction() * (highest - lowest + 1))
  return {
    fraction,
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => cycle(items, between(0, items.length - 1)),
    shuffled: (items) =>
      items
        .map((item) => ({ item, place: fraction() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  }
}

/** The same name always gives the same UUID. */
export function stableId(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex')
  const [version, variant] = [`4${hex.slice(12, 15)}`, `8${hex.slice(15, 18)}`]
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${version}-${variant}-${hex.slice(18, 30)}`
}
