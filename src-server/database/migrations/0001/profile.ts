export const profile = `
  create table account_links (
    id text primary key,
    token_hash text not null unique,
    purpose text not null,
    email text not null,
    expires_at bigint not null
  );
  create index account_links_by_email on account_links (email);
`
