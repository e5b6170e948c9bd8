import { MINUTE, type Clock } from '#shared/time/clock'

const REMEMBERED_FOR = 2 * MINUTE
/** After this many crashes in a short time, another start would only end the same way. */
export const CRASH_LOOP = 4

/** Gives a function that notes a crash, and says how many there have been of late. */
export function createCrashCount(clock: Clock): () => number {
  let times: number[] = []
  return () => {
    const now = clock()
    times = [...times.filter((time) => now - time < REMEMBERED_FOR), now]
    return times.length
  }
}
