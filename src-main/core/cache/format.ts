import { ACTIVITY_LIST } from '../activity/list-table'
import { ANSWERS_TABLE } from '../api/kept-answers'
import { OPENED_FILE_TABLES } from '../attachments/opened-files'
import { TRAITS_TABLE } from '../notifications/audience/traits-table'
import { VALUES_TABLE } from '../storage/values'

const rowTable = (name: string) => `
  create table ${name} (id text primary key, version integer not null, data text not null);`

/**
 * The counts have the list's filtered columns, so that one condition serves both. Words reach the
 * search index folded and spaced, so its tokenizer has only to split them.
 */
const countsAndSearch = (name: string, filtered: string) => `
  create table ${name}_counts (
    ${filtered.replace(/\w+/g, '$& not null')},
    ${name}s integer not null,
    primary key (${filtered})
  ) without rowid;
  create trigger ${name}_listed after insert on ${name}_list begin
    insert into ${name}_counts values (${filtered.replace(/\w+/g, 'new.$&')}, 1)
    on conflict do update set ${name}s = ${name}s + 1;
  end;
  create trigger ${name}_unlisted after delete on ${name}_list begin
    update ${name}_counts set ${name}s = ${name}s - 1
    where (${filtered}) = (${filtered.replace(/\w+/g, 'old.$&')});
    delete from ${name}_counts
    where (${filtered}) = (${filtered.replace(/\w+/g, 'old.$&')}) and ${name}s = 0;
  end;

  create virtual table ${name}_search using fts5 (
    heading, sender, body, symbols,
    content = '', contentless_delete = 1, tokenize = 'ascii', prefix = '1 2 3'
  );
  -- Each short transaction adds a segment. Merging more at a time rewrites each word less often.
  insert into ${name}_search (${name}_search, rank) values ('automerge', 8);`

const FILTERED =
  'status, priority, assignee_id, classification, progress, visibility, source, tag_ids, wake_key'

/** A released migration never changes. One that cannot convert the rows empties `cursors`. */
const foundation = `
  ${VALUES_TABLE}
  ${ANSWERS_TABLE}
  ${['companies', 'logos', 'members', 'former_members', 'roles'].map(rowTable).join('')}
  ${['tags', 'segments', 'public_keys'].map(rowTable).join('')}
  ${['saved_replies', 'phrases'].map(rowTable).join('')}
  ${['contacts', 'contact_aliases'].map(rowTable).join('')}
  ${['tickets', 'messages', 'timeline_entries', 'votes'].map(rowTable).join('')}
  ${['notifications', 'inbox_items'].map(rowTable).join('')}
  ${['broadcast_statistics', 'daily_statistics'].map(rowTable).join('')}
  ${rowTable('saved_views')}
  create index saved_views_by_owner on saved_views (data ->> 'ownerId');
  create index votes_by_ticket on votes (data ->> 'ticketId', data ->> 'createdAt');
  create index votes_by_contact on votes (data ->> 'contactId');
  create index contacts_by_email on contacts (data ->> 'email');
  create index contacts_by_external_id on contacts (data ->> 'externalId');
  create index contact_aliases_by_contact on contact_aliases (data ->> 'contactId');
  create index tickets_by_contact on tickets (data ->> 'contactId', data ->> 'createdAt');
  create index tickets_by_original on tickets (data ->> 'duplicateOfId')
    where data ->> 'duplicateOfId' is not null;
  create index merged_tickets on tickets (data ->> 'number')
    where data ->> 'mergedIntoId' is not null;
  create index messages_by_ticket on messages (data ->> 'ticketId');
  create index messages_by_version on messages (version);
  create index timeline_entries_by_ticket on timeline_entries (data ->> 'ticketId');

  -- The server's state of each row that a pending mutation has changed. No data: it had no such row.
  create table shadows (
    entity text not null,
    id text not null,
    version integer not null,
    data text,
    primary key (entity, id)
  );

  create table cursors (
    stream text primary key,
    cursor text not null,
    -- The version that the last finished pull reached; null during the first.
    completed integer,
    received integer not null,
    total integer not null
  );

  -- Each index holds every filtered column, so that a page of any list reads one index alone.
  create table ticket_list (
    key integer primary key,
    id text not null unique,
    status text not null,
    priority text not null,
    assignee_id text not null,
    classification text not null,
    progress text not null,
    visibility text not null,
    source text not null,
    tag_ids text not null,
    wake_key integer not null,
    queue_key integer not null,
    newest_key integer not null,
    waiting_key integer not null,
    votes_key integer not null,
    lane text,
    lane_key integer
  );
  create index ticket_list_queue on ticket_list (queue_key, key desc, ${FILTERED});
  create index ticket_list_newest on ticket_list (newest_key, key desc, ${FILTERED});
  create index ticket_list_waiting on ticket_list (waiting_key, key desc, ${FILTERED});
  create index ticket_list_votes on ticket_list (votes_key, key desc, ${FILTERED});
  create index ticket_list_wake on ticket_list (wake_key, key desc, ${FILTERED}) where wake_key > 0;
  create index ticket_list_lane on ticket_list (lane, lane_key, newest_key, key desc, visibility)
    where lane is not null;

  ${countsAndSearch('ticket', FILTERED)}
  create table ticket_backlog (id text not null unique);

  create table contact_list (
    key integer primary key,
    id text not null unique,
    kind text not null,
    country text not null,
    language text not null,
    links text not null
  );
  create index contact_list_by_country on contact_list (country);
  create index contact_list_by_language on contact_list (language);
  ${countsAndSearch('contact', 'kind, country, language, links')}
  -- Not unique: a contact is seldom here twice, and an index of random ids is costly to write.
  create table contact_backlog (id text not null);
  ${TRAITS_TABLE}
  ${OPENED_FILE_TABLES}

  ${rowTable('activity_entries')}
  ${ACTIVITY_LIST}
`

export const cacheFormat = {
  migrations: [foundation],
  pragmas: [
    // The last commits may be lost in a power cut. The next pull and the outbox bring them back.
    'synchronous = NORMAL',
    'cache_size = -65536',
    // Each `replace` keeps a journal of its own, which would otherwise be written to a file.
    'temp_store = MEMORY',
    'secure_delete = FAST',
    // Copying the log blocks queries, so it is done while there is little to copy.
    'wal_autocheckpoint = 2000',
    'journal_size_limit = 16000000',
  ],
}
