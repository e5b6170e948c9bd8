import { parseRow, type Entity, type Row } from './entities'

/** Where a rule's rows come from: the cache in a console, the database on the server. */
export type RowSource = (entity: Entity, field: string, value: string) => readonly unknown[]

export interface RowWrite {
  readonly entity: Entity
  readonly id: string
  /** Null deletes the row. */
  readonly row: Row<Entity> | null
}

export interface Rows {
  get<E extends Entity>(entity: E, id: string): Row<E> | undefined
  /** The field needs an index on both sides. */
  find<E extends Entity>(entity: E, field: keyof Row<E> & string, value: string): Row<E>[]
  put<E extends Entity>(entity: E, row: Row<E>): void
  remove(entity: Entity, id: string): void
}

/** Collects a rule's writes without making them, so that a refusal half way leaves no trace. */
export function stageRows(source: RowSource): { rows: Rows; writes: () => RowWrite[] } {
  const staged = new Map<string, RowWrite>()
  const keyOf = (entity: Entity, id: string) => `${entity}/${id}`

  function find<E extends Entity>(entity: E, field: string, value: string): Row<E>[] {
    const stored = source(entity, field, value)
      .map((row) => parseRow(entity, row))
      .filter(({ id }) => !staged.has(keyOf(entity, id)))
    const written = [...staged.values()]
      .filter((write) => write.entity === entity && write.row)
      .map((write) => parseRow(entity, write.row))
      .filter((row) => Reflect.get(row, field) === value)
    return [...stored, ...written]
  }

  return {
    rows: {
      find,
      get: (entity, id) => find(entity, 'id', id)[0],
      put: (entity, row) => staged.set(keyOf(entity, row.id), { entity, id: row.id, row }),
      remove: (entity, id) => staged.set(keyOf(entity, id), { entity, id, row: null }),
    },
    writes: () => [...staged.values()],
  }
}
