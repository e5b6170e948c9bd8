import type { ImportKind, ImportState } from '#shared/transfer/vocabulary'

/** An import through the API. Any node may get the next request, so all of it is kept here. */
export interface TransferTables {
  imports: {
    id: string
    kind: ImportKind
    name: string
    size: number
    state: ImportState
    /** JSON: how the file is read, as of the last preview. */
    reading: string | null
    /** JSON: what has been done so far. */
    counts: string
    /** JSON: who started it. */
    actor: string | null
    createdAt: number
    expiresAt: number
  }
  /** `data` is base64, since the two databases have no type for bytes in common. */
  importChunks: { importId: string; position: number; data: string }
  /** `problems` and `cells` are JSON. */
  importFailures: {
    importId: string
    position: number
    line: number
    problems: string
    cells: string
  }
}
