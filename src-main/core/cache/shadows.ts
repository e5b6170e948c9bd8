import type { Entity } from '#shared/sync/entities'
import type { RowWrite } from '#shared/sync/rows'
import type { Database } from '../storage/database'
import type { RowReader, RowWriter } from './tables'

interface Shadow {
  readonly entity: Entity
  readonly id: string
  readonly version: number
  readonly data: string | null
}

/** Local writes that can be taken back, because the server's state of each row is kept first. */
export function createShadows(db: Database, reader: RowReader, writer: RowWriter) {
  const keep = db.prepare('insert or ignore into shadows values (?, ?, ?, ?)')
  const all = db.prepare<[], Shadow>('select * from shadows')
  const clear = db.prepare('delete from shadows')
  const take = db.prepare<[Entity, string], Shadow>(
    'delete from shadows where entity = ? and id = ? returning *',
  )

  function putBack({ entity, id, version, data }: Shadow): void {
    writer.write(entity, id, JSON.parse(data ?? 'null'), version)
  }

  return {
    predict(writes: readonly RowWrite[]): void {
      for (const { entity, id, row } of writes) {
        const before = reader.get(entity, id)
        const version = writer.versionOf(entity, id)
        keep.run(entity, id, version, before ? JSON.stringify(before) : null)
        writer.write(entity, id, row, version)
      }
    },
    restore(): void {
      all.all().forEach(putBack)
      clear.run()
    },
    restoreSome(written: readonly RowWrite[]): void {
      for (const { entity, id } of written) take.all(entity, id).forEach(putBack)
    },
  }
}
