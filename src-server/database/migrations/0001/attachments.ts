export const attachments = `
  create table attachments (
    company_id text not null,
    id text not null,
    uploader_id text,
    from_contact integer not null,
    message_id text,
    name text not null,
    size integer not null,
    type text not null,
    received integer not null,
    expires_at bigint not null,
    primary key (company_id, id)
  );
  create index attachments_by_message on attachments (company_id, message_id);
  create table attachment_chunks (
    company_id text not null,
    attachment_id text not null,
    position integer not null,
    bytes bytea not null,
    primary key (company_id, attachment_id, position),
    foreign key (company_id, attachment_id) references attachments (company_id, id)
      on delete cascade
  );
`
