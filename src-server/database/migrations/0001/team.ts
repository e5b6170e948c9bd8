export const team = `
  create table invitations (
    company_id text not null,
    id text not null,
    email text,
    role_ids text not null,
    inviter_id text not null,
    inviter_name text not null,
    link_hash text not null unique,
    mailed_hash text unique,
    created_at bigint not null,
    expires_at bigint not null,
    primary key (company_id, id)
  );
  create index invitations_by_email on invitations (email);
  create table unproved_addresses (
    company_id text not null,
    user_id text not null,
    primary key (company_id, user_id)
  );
  create table deleted_companies (
    company_id text not null,
    id text not null,
    slug text not null unique,
    was_default integer not null,
    deleted_at bigint not null,
    primary key (company_id, id)
  );
  create index deleted_companies_by_default on deleted_companies (was_default);
`
