import { randomUUID } from 'node:crypto'
import { sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const SYNCED = 'company_id text not null, id text not null, version bigint not null'
const SYNCED_TABLES = [
  'companies',
  'members',
  'tags',
  'segments',
  'contacts',
  'contact_aliases',
  'tickets',
  'messages',
  'timeline_entries',
]

// Plain SQL that both databases accept. Times are milliseconds, booleans 0 or 1, lists JSON.
const statements = `
  create table server_identity (id text primary key, epoch text not null);

  create table users (
    id text primary key,
    email text not null unique,
    name text not null,
    password_hash text not null,
    created_at bigint not null
  );
  create table sessions (
    id text primary key,
    user_id text not null references users (id) on delete cascade,
    token_hash text not null unique,
    device text not null,
    created_at bigint not null,
    expires_at bigint not null
  );
  create index sessions_by_user on sessions (user_id);
  create table sign_in_attempts (
    email text not null,
    address text not null,
    made_at bigint not null
  );
  create index sign_in_attempts_by_email on sign_in_attempts (email);
  create index sign_in_attempts_by_address on sign_in_attempts (address);

  create table companies (
    ${SYNCED},
    kind text not null,
    name text not null,
    slug text not null unique,
    owner_id text,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create table members (
    ${SYNCED},
    name text not null,
    email text not null,
    grants text not null,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create index members_by_user on members (id);
  create table api_keys (
    company_id text not null,
    id text not null,
    name text not null,
    token_hash text not null unique,
    grants text not null,
    created_at bigint not null,
    primary key (company_id, id)
  );

  create table tags (
    ${SYNCED},
    kind text not null,
    name text not null,
    color text not null,
    visible integer not null,
    preset text,
    position integer not null,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create table segments (
    ${SYNCED},
    identifier text not null,
    "values" text not null,
    allow_new_values integer not null,
    created_at bigint not null,
    primary key (company_id, id),
    unique (company_id, identifier)
  );
  create table contacts (
    ${SYNCED},
    number bigint not null,
    external_id text,
    email text,
    name text,
    locale text,
    country text,
    sex text,
    birth_date text,
    registered_at bigint,
    last_seen_at bigint,
    email_verified integer,
    phone_verified integer,
    muted integer not null,
    info text not null,
    segments text not null,
    created_at bigint not null,
    primary key (company_id, id),
    unique (company_id, number),
    unique (company_id, external_id),
    unique (company_id, email)
  );
  create table contact_aliases (${SYNCED}, contact_id text not null, primary key (company_id, id));
  create index contact_aliases_by_contact on contact_aliases (company_id, contact_id);

  create table tickets (
    ${SYNCED},
    number bigint not null,
    title text not null,
    status text not null,
    status_since bigint not null,
    priority text not null,
    classification text not null,
    assignee_id text,
    tag_ids text not null,
    locked integer not null,
    answered integer not null,
    source text not null,
    contact_id text not null,
    contact_name text,
    contact_email text,
    preview text not null,
    preview_is_reply integer not null,
    last_message_at bigint not null,
    last_position integer not null,
    extra text not null,
    created_at bigint not null,
    primary key (company_id, id),
    unique (company_id, number)
  );
  create index tickets_by_status on tickets (company_id, status, number);
  create index tickets_by_contact on tickets (company_id, contact_id);
  create table messages (
    ${SYNCED},
    ticket_id text not null,
    position integer not null,
    author text not null,
    author_id text,
    author_name text,
    internal integer not null,
    body text not null,
    created_at bigint not null,
    written_at bigint,
    primary key (company_id, id),
    unique (company_id, ticket_id, position)
  );
  create table timeline_entries (
    ${SYNCED},
    ticket_id text not null,
    position integer not null,
    field text not null,
    "before" text,
    "after" text,
    actor_id text,
    actor_name text,
    created_at bigint not null,
    primary key (company_id, id),
    unique (company_id, ticket_id, position)
  );

  ${SYNCED_TABLES.map((name) => `create index ${name}_feed on ${name} (company_id, version);`).join('')}
  create table counters (
    company_id text not null,
    name text not null,
    value bigint not null,
    primary key (company_id, name)
  );
  create table tombstones (
    ${SYNCED},
    entity text not null,
    stream text not null,
    deleted_at bigint not null,
    primary key (company_id, entity, id)
  );
  create index tombstones_feed on tombstones (company_id, stream, version);
  create table mutation_outcomes (
    company_id text not null,
    id text not null,
    fingerprint text not null,
    outcome text not null,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create index mutation_outcomes_by_age on mutation_outcomes (company_id, created_at);

  create table jobs (
    company_id text not null,
    id text not null,
    name text not null,
    payload text not null,
    run_at bigint,
    attempts integer not null,
    last_error text,
    primary key (company_id, id)
  );
  create index jobs_due on jobs (run_at)
`

export const foundation: Migration = {
  async up(db) {
    for (const statement of statements.split(';')) await sql.raw(statement).execute(db)
    await sql`insert into server_identity values (${randomUUID()}, ${randomUUID()})`.execute(db)
  },
}
