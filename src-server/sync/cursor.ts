import { streamViews, type StreamView } from '#shared/sync/streams'

/** Opaque to consoles. */
export interface Cursor {
  readonly epoch: string
  /** Every change up to this version has been delivered. */
  readonly version: number
  /** The company's version when the console last began or finished the stream. */
  readonly floor: number
  /** The view in which those changes were delivered. */
  readonly view: StreamView
}

export function encodeCursor({ epoch, version, floor, view }: Cursor): string {
  return [epoch, version, floor, view].join(':')
}

export function decodeCursor(text: string): Cursor | undefined {
  const [, epoch, version, floor, named] = /^([\w-]+):(\d{1,15}):(\d{1,15}):(\w+)$/.exec(text) ?? []
  const view = streamViews.find((name) => name === named)
  return epoch && view ? { epoch, version: Number(version), floor: Number(floor), view } : undefined
}
