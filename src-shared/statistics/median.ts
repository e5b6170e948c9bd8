/** Of values that are in ascending order. Null if there are none. */
export function medianOfSorted(sorted: ArrayLike<number>): number | null {
  const middle = (sorted.length - 1) / 2
  const [lower, upper] = [sorted[Math.floor(middle)], sorted[Math.ceil(middle)]]
  return lower === undefined || upper === undefined ? null : (lower + upper) / 2
}

export function median(values: readonly number[]): number | null {
  return medianOfSorted(Float64Array.from(values).sort())
}

/** All the values if they are few, else the middle one of each of `limit` equal runs. */
export function sampleOfSorted(sorted: ArrayLike<number>, limit: number): number[] {
  const length = Math.min(limit, sorted.length)
  const step = sorted.length / length
  return Array.from({ length }, (_, index) => sorted[Math.floor((index + 0.5) * step)] ?? 0)
}

/** Each sample stands for `size` values. If every sample is complete, the result is exact. */
export function medianOfSamples(
  samples: readonly { readonly values: readonly number[]; readonly size: number }[],
): number | null {
  if (samples.every(({ values, size }) => values.length === size)) {
    return median(samples.flatMap(({ values }) => values))
  }
  const weighted = samples
    .flatMap(({ values, size }) => values.map((value) => ({ value, weight: size / values.length })))
    .sort((a, b) => a.value - b.value)
  let toHalf = samples.reduce((total, { size }) => total + size, 0) / 2
  return weighted.find(({ weight }) => (toHalf -= weight) <= 0)?.value ?? null
}
