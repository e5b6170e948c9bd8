import { useShortcut } from './shortcuts'

/** The keys for next and previous open a table's neighbouring row, or with none open its first. */
export function useRowKeys<Row extends { id: string }>(
  rows: () => readonly Row[] | undefined,
  openId: () => string | undefined,
  open: (row: Row) => Promise<unknown>,
): void {
  async function step(by: number): Promise<void> {
    const all = rows() ?? []
    const next = all[all.findIndex(({ id }) => id === openId()) + by]
    if (next) await open(next)
  }

  useShortcut('next', () => step(1))
  useShortcut('previous', () => step(-1))
}
