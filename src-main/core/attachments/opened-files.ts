import { MEGABYTE } from '#shared/attachments/limits'
import type { Database } from '../storage/database'

const CACHE_LIMIT = 200 * MEGABYTE

/**
 * A file leaves with its message, and so with an erasure, a reset or the right to see it. The bytes
 * have a table of their own, since SQLite writes a whole row again to change one of its columns.
 */
export const OPENED_FILE_TABLES = `
  create table opened_files (
    id text primary key,
    message_id text not null,
    size integer not null,
    turn integer not null
  );
  create index opened_files_by_message on opened_files (message_id);
  create table opened_file_bytes (
    id text primary key references opened_files (id) on delete cascade,
    bytes blob not null
  );
  create trigger message_removed after delete on messages begin
    delete from opened_files where message_id = old.id;
  end;`

const NEXT_TURN = '(select coalesce(max(turn), 0) + 1 from opened_files)'

/** The attachments that have been opened. Those not opened for longest make room. */
export function createOpenedFiles(db: Database, limit = CACHE_LIMIT) {
  const select = db.prepare<[string], Buffer>('select bytes from opened_file_bytes where id = ?')
  const use = db.prepare(`update opened_files set turn = ${NEXT_TURN} where id = ?`)
  const list = db.prepare(`insert or ignore into opened_files values (?, ?, ?, ${NEXT_TURN})`)
  const store = db.prepare('insert or ignore into opened_file_bytes values (?, ?)')
  const makeRoom = db.prepare(`
    delete from opened_files where id in (
      select id from (select id, sum(size) over (order by turn desc) as total from opened_files)
      where total > ?
    )`)

  return {
    read(id: string): Buffer | undefined {
      use.run(id)
      return select.pluck().get(id)
    },
    keep: db.transaction((id: string, messageId: string, bytes: Buffer) => {
      list.run(id, messageId, bytes.length)
      store.run(id, bytes)
      makeRoom.run(limit)
    }),
  }
}
