export const mail = `
  create table mails (
    company_id text not null,
    id text not null,
    contact_id text,
    state text not null,
    letter text,
    attempts integer not null,
    trouble text,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create index mails_by_contact on mails (company_id, contact_id);
  create index mails_by_state on mails (company_id, state, created_at);
`
