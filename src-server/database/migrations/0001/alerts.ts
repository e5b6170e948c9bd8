export const alerts = `
  create table operator_attempts (
    company_id text not null,
    id text not null,
    operator_id text not null,
    result text not null,
    address text not null,
    user_agent text,
    reported integer not null,
    made_at bigint not null,
    primary key (company_id, id)
  );
  create index operator_attempts_by_operator on operator_attempts (company_id, operator_id);
`
