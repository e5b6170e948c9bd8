export const diagnostics = `
  create table locations (
    address text primary key,
    location text not null,
    expires_at bigint not null
  );
  create index locations_by_expiry on locations (expires_at);

  create table slow_work (
    id text primary key,
    kind text not null,
    text text not null,
    duration integer not null,
    request_id text,
    created_at bigint not null
  );
  create index slow_work_by_age on slow_work (created_at);

  create table mail_history (
    company_id text not null,
    id text not null,
    contact_id text,
    recipient text not null,
    subject text not null,
    outcome text not null,
    trouble text,
    attempted_at bigint not null,
    primary key (company_id, id)
  );
  create index mail_history_by_age on mail_history (attempted_at);
  create index mail_history_by_contact on mail_history (company_id, contact_id);
`
