/** Opaque to consoles. */
export interface Cursor {
  readonly epoch: string
  /** Every change up to this version has been delivered. */
  readonly version: number
  /** The company's version when the console last began or finished the stream. */
  readonly floor: number
}

export function encodeCursor({ epoch, version, floor }: Cursor): string {
  return [epoch, version, floor].join(':')
}

export function decodeCursor(text: string): Cursor | undefined {
  const [, epoch, version, floor] = /^([\w-]+):(\d{1,15}):(\d{1,15})$/.exec(text) ?? []
  return epoch ? { epoch, version: Number(version), floor: Number(floor) } : undefined
}
