import { HOUR } from '#shared/time/clock'
import type { Random } from './random'

const OPENS = 8
const CLOSES = 18

function isWorkingTime(time: number, utcOffset: number): boolean {
  const local = new Date(time + utcOffset * HOUR)
  const [day, hour] = [local.getUTCDay(), local.getUTCHours()]
  return day >= 1 && day <= 5 && hour >= OPENS && hour < CLOSES
}

/** Steps back at random until people are at work. A long stride spreads the results thinner. */
export function backToWorkingHours(
  time: number,
  { utcOffset, stride }: { utcOffset: number; stride: number },
  random: Random,
): number {
  let earlier = time
  while (!isWorkingTime(earlier, utcOffset)) earlier -= random.between(1, stride)
  return earlier
}
