interface Backoff {
  readonly first: number
  readonly longest: number
}

/** Doubles with each failure. The jitter keeps many callers from returning all at once. */
export function backoffDelay(
  failures: number,
  { first, longest }: Backoff,
  random: number,
): number {
  const ceiling = Math.min(longest, first * 2 ** Math.max(0, failures - 1))
  return Math.round(ceiling * (0.5 + random / 2))
}
