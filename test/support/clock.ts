/** A clock that stands still until it is moved. */
export function testClock(start = Date.UTC(2026, 2, 2, 9)) {
  let now = start
  return Object.assign(() => now, { advance: (duration) => (now += duration) })
}
