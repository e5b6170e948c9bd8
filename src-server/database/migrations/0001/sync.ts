export const sync = `
  create table counters (
    company_id text not null,
    name text not null,
    value bigint not null,
    primary key (company_id, name)
  );
  create table tombstones (
    company_id text not null,
    id text not null,
    version bigint not null,
    entity text not null,
    stream text not null,
    deleted_at bigint not null,
    primary key (company_id, entity, id)
  );
  create index tombstones_feed on tombstones (company_id, stream, version);
  create table mutation_outcomes (
    company_id text not null,
    id text not null,
    fingerprint text not null,
    outcome text not null,
    created_at bigint not null,
    primary key (company_id, id)
  );
  create index mutation_outcomes_by_age on mutation_outcomes (company_id, created_at);

  create table jobs (
    company_id text not null,
    id text not null,
    name text not null,
    payload text not null,
    run_at bigint,
    attempts integer not null,
    last_error text,
    primary key (company_id, id)
  );
  create index jobs_due on jobs (run_at)
`
