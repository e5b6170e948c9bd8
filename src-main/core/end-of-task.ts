/** After every promise that can settle now, and unlike `setImmediate` before any other work. */
export function atEndOfTask(work: () => void): void {
  queueMicrotask(() => process.nextTick(work))
}
