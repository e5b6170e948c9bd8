import { syncedTable } from './synced-table'

export const accounts = `
  create table server_identity (id text primary key, epoch text not null);
  create table server_settings (name text primary key, value text not null);

  create table users (
    id text primary key,
    email text not null unique,
    name text not null,
    password_hash text not null,
    phone text,
    country text,
    locale text,
    blocked_at bigint,
    block_reason text,
    deleted_at bigint,
    last_seen_at bigint,
    created_at bigint not null
  );
  create table sessions (
    id text primary key,
    user_id text not null references users (id) on delete cascade,
    token_hash text not null unique,
    device text not null,
    address text not null,
    created_at bigint not null,
    last_used_at bigint not null,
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

  ${syncedTable(
    'companies',
    `kind text not null,
    name text not null,
    slug text not null unique,
    owner_id text,
    country text,
    time_zone text not null,
    default_locale text not null,
    changelog_is_public integer not null,
    requests_need_approval integer not null,
    allowed_origins text not null,
    created_at bigint not null`,
  )}
  ${syncedTable(
    'members',
    `name text not null,
    email text not null,
    role_ids text not null,
    grants text not null,
    revocations text not null,
    default_page text,
    created_at bigint not null`,
  )}
  create index members_by_user on members (id);
  ${syncedTable('former_members', 'name text not null')}
  ${syncedTable(
    'roles',
    `name text not null,
    permissions text not null,
    position integer not null,
    created_at bigint not null`,
  )}
  ${syncedTable('logos', 'data_url text not null')}
  create table api_keys (
    company_id text not null,
    id text not null,
    name text not null,
    token_hash text unique,
    grants text not null,
    created_at bigint not null,
    primary key (company_id, id)
  );
`
