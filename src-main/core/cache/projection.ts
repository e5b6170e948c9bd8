import type { Entity, Row } from '#shared/sync/entities'

/** Keeps derived tables in step with an entity's rows, inside the transaction that writes them. */
export interface Projection<E extends Entity> {
  put(row: Row<E>): void
  /** Called while the row is still there. */
  remove(id: string): void
  clear(): void
}

export type Projections = { readonly [E in Entity]?: Projection<E> }
