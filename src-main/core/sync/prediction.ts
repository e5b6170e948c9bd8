import { entities } from '#shared/sync/entities'
import type { Intent } from '#shared/sync/mutation'
import type { RowSource, RowWrite } from '#shared/sync/rows'

/** What a mutation would write, and what that depends on. */
export interface Prediction {
  readonly mutationId: string
  readonly subjectId: string
  readonly writes: readonly RowWrite[]
  /** The ids of its subject, and of each row that it asked for, was given or wrote. */
  readonly ids: readonly string[]
  /**
   * It writes one ticket and that ticket's rows, and reads no other ticket's. Such predictions
   * about different tickets cannot affect each other.
   */
  readonly isConfined: boolean
}

function textIn(row: unknown, field: string): string | undefined {
  const value: unknown = typeof row === 'object' && row ? Reflect.get(row, field) : undefined
  return typeof value === 'string' ? value : undefined
}

/** The ticket to which a row belongs, or else the row itself. */
export function ownerOf(row: unknown): string | undefined {
  return textIn(row, 'ticketId') ?? textIn(row, 'id')
}

/** Gives a source for a rule to read from, and then the prediction that its writes make. */
export function watchReads(source: RowSource, mutationId: string, { subjectId }: Intent) {
  const ids = [subjectId]
  let readsWidely = false

  const watched: RowSource = (entity, field, value) => {
    const rows = source(entity, field, value)
    ids.push(value, ...rows.flatMap((row) => textIn(row, 'id') ?? []))
    const isOwn = (row: unknown) => ownerOf(row) === subjectId
    const namesTicket = entity === 'ticket' || field === 'ticketId'
    readsWidely ||=
      !['id', 'ticketId'].includes(field) ||
      (namesTicket && value !== subjectId) ||
      (entities[entity].stream === 'tickets' && !rows.every(isOwn))
    return rows
  }

  function predicting(writes: readonly RowWrite[]): Prediction {
    const writesOwn = writes.every(
      ({ entity, row }) => entities[entity].stream === 'tickets' && ownerOf(row) === subjectId,
    )
    const all = [...ids, ...writes.map(({ id }) => id)]
    return { mutationId, subjectId, writes, ids: all, isConfined: writesOwn && !readsWidely }
  }

  return { source: watched, predicting }
}
