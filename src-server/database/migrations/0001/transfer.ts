export const transfer = `
  create table imports (
    company_id text not null,
    id text not null,
    kind text not null,
    name text not null,
    size bigint not null,
    state text not null,
    reading text,
    counts text not null,
    actor text,
    created_at bigint not null,
    expires_at bigint not null,
    primary key (company_id, id)
  );
  create table import_chunks (
    company_id text not null,
    import_id text not null,
    position integer not null,
    data text not null,
    primary key (company_id, import_id, position)
  );
  create table import_failures (
    company_id text not null,
    import_id text not null,
    position integer not null,
    line integer not null,
    problems text not null,
    cells text not null,
    primary key (company_id, import_id, position)
  );
`
