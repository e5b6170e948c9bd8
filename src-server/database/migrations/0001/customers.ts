import { syncedTable } from './synced-table'

export const customers = `
  ${syncedTable('public_keys', 'pem text not null, created_at bigint not null')}
  create table anonymous_ids (
    company_id text not null,
    id_hash text not null,
    contact_id text not null,
    primary key (company_id, id_hash)
  );
  create index anonymous_ids_by_contact on anonymous_ids (company_id, contact_id);
  create table contact_claims (
    company_id text not null,
    contact_id text not null,
    claims text not null,
    applied text not null,
    issued_at bigint not null,
    primary key (company_id, contact_id)
  );
  create table visits (
    company_id text not null,
    contact_id text not null,
    seen_at bigint not null,
    primary key (company_id, contact_id)
  );
  create table rate_limits (
    company_id text not null,
    name text not null,
    subject text not null,
    used integer not null,
    ends_at bigint not null,
    primary key (company_id, name, subject)
  );
`
