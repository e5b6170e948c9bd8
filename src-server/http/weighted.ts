const ENTRY_LIMIT = 20

/** The entries of a header such as `Accept`, by their `q`, best first. */
export function byWeight(header: string): string[] {
  return header
    .split(',', ENTRY_LIMIT)
    .map((entry) => {
      const [value = '', weight = '1'] = entry.split(/;\s*q=/i)
      return { value, weight: Number(weight) }
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ value }) => value)
}
