export const portal = `
  create table portal_links (
    company_id text not null,
    token_hash text not null,
    email text not null,
    contact_id text,
    mail_id text,
    only_ticket_id text,
    expires_at bigint not null,
    primary key (company_id, token_hash)
  );
  create index portal_links_by_contact on portal_links (company_id, contact_id, email);
  create table portal_sessions (
    company_id text not null,
    token_hash text not null,
    contact_id text not null,
    proved_field text not null,
    proved_value text not null,
    expires_at bigint not null,
    primary key (company_id, token_hash)
  );
  create index portal_sessions_by_contact on portal_sessions (company_id, contact_id);
`
