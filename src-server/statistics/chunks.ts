import { setImmediate } from 'node:timers/promises'

/**
 * Reads a large table piece by piece, each after the last row of the one before. SQLite answers on
 * the server's own thread, so between pieces the waiting requests get their turn.
 */
export async function* inChunks<Row>(
  size: number,
  read: (last: Row | undefined, size: number) => Promise<Row[]>,
): AsyncGenerator<Row[]> {
  let last: Row | undefined
  for (;;) {
    const rows = await read(last, size)
    if (rows.length > 0) yield rows
    if (rows.length < size) return
    last = rows.at(-1)
    await setImmediate()
  }
}
