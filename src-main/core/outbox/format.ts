import { OUTBOX_FILE_TABLES } from '../attachments/outbox-files'
import { VALUES_TABLE } from '../storage/values'

const foundation = `
  ${VALUES_TABLE}
  create table mutations (
    seq integer primary key autoincrement,
    id text not null unique,
    name text not null,
    args text not null,
    -- The row that it is about, if it holds text that was typed about that row.
    text_about text,
    made_at integer not null,
    draft_key text,
    -- For how long after it was made it stays here, so that it can be taken back.
    delay integer not null default 0,
    -- queued, then applied and confirmed; or held; or rejected.
    state text not null default 'queued',
    -- Set before it is first sent. From then on the server may have it, whatever we heard.
    attempted integer not null default 0,
    -- Set once a server has applied it and may have lost it since.
    offered_again integer not null default 0,
    version integer,
    problems text not null default '[]',
    -- When it was confirmed or discarded. It is kept for a while after that.
    closed_at integer
  );
  create index mutations_by_closing on mutations (closed_at);
  create index mutations_by_version on mutations (version);
  create table drafts (key text primary key, text text not null);
  ${OUTBOX_FILE_TABLES}
`

export const outboxFormat = {
  migrations: [foundation],
  // This is the user's only copy, so a commit must survive a power cut.
  pragmas: ['synchronous = FULL', 'fullfsync = ON', 'secure_delete = ON'],
}
