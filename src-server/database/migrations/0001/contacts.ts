import { syncedTable } from './synced-table'

export const contacts = `
  ${syncedTable(
    'segments',
    `identifier text not null,
    "values" text not null,
    allow_new_values integer not null,
    created_at bigint not null,
    unique (company_id, identifier)`,
  )}
  ${syncedTable(
    'contacts',
    `number bigint not null,
    external_id text,
    email text,
    claimed_email text,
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
    unique (company_id, number),
    unique (company_id, external_id),
    unique (company_id, email)`,
  )}
  ${syncedTable('contact_aliases', 'contact_id text not null')}
  create index contact_aliases_by_contact on contact_aliases (company_id, contact_id);
`
