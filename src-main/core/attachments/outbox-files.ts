import { randomUUID } from 'node:crypto'
import { attachmentSchema, type Attachment } from '#shared/attachments/attachment'
import { fileTypeOf } from '#shared/attachments/file-type'
import { CHUNK_SIZE, chunkCount } from '#shared/attachments/limits'
import type { Touch } from '../changes'
import type { Database } from '../storage/database'

/**
 * A file is in its draft until a mutation takes it. It then lives as long as that mutation does:
 * through a refusal, a new id and a discard that is undone, and for a server that gets restored.
 */
export const OUTBOX_FILE_TABLES = `
  create table files (
    id text primary key,
    draft_key text not null,
    mutation_id text references mutations (id) on update cascade on delete cascade,
    name text not null,
    size integer not null,
    type text not null
  );
  create index files_by_mutation on files (mutation_id, draft_key);
  create table file_chunks (
    file_id text not null references files (id) on delete cascade,
    position integer not null,
    bytes blob not null,
    primary key (file_id, position)
  );`

export function createOutboxFiles(db: Database, touch: Touch) {
  const selectOfDraft = db.prepare(`
    select id, name, size, type from files
    where mutation_id is null and draft_key = ? order by rowid`)
  const selectChunks = db
    .prepare<[string], Buffer>('select bytes from file_chunks where file_id = ? order by position')
    .pluck()
  const selectChunk = db
    .prepare<[string, number], Buffer>(
      'select bytes from file_chunks where file_id = ? and position = ?',
    )
    .pluck()

  function change(sql: string, ...values: unknown[]): void {
    if (db.prepare(sql).run(...values).changes > 0) touch('drafts')
  }

  return {
    ofDraft: (key: string): Attachment[] => attachmentSchema.array().parse(selectOfDraft.all(key)),
    chunk: (id: string, position: number) => selectChunk.get(id, position),

    read(id: string): Buffer | undefined {
      const chunks = selectChunks.all(id)
      return chunks.length > 0 ? Buffer.concat(chunks) : undefined
    },

    add: db.transaction((draftKey: string, name: string, bytes: Buffer) => {
      const id = randomUUID()
      const sql = 'insert into files values (?, ?, null, ?, ?, ?)'
      change(sql, id, draftKey, name, bytes.length, fileTypeOf(bytes))
      const insert = db.prepare('insert into file_chunks values (?, ?, ?)')
      for (let position = 0; position < chunkCount(bytes.length); position++) {
        insert.run(id, position, bytes.subarray(position * CHUNK_SIZE, (position + 1) * CHUNK_SIZE))
      }
    }),

    remove: (id: string) => change('delete from files where id = ? and mutation_id is null', id),

    handTo(mutationId: string, draftKey: string): void {
      const sql = 'update files set mutation_id = ? where mutation_id is null and draft_key = ?'
      change(sql, mutationId, draftKey)
    },

    returnToDraft: (mutationId: string) =>
      change('update files set mutation_id = null where mutation_id = ?', mutationId),

    /** A draft's key ends with the id of what it is about. */
    forgetDraftsAbout(ids: readonly string[]): void {
      const sql = `delete from files where mutation_id is null
        and substr(draft_key, instr(draft_key, ':') + 1) in (select value from json_each(?))`
      change(sql, JSON.stringify(ids))
    },
  }
}
