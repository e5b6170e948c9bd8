export const billing = `
  create table subscriptions (
    company_id text primary key,
    plan text,
    period text,
    trial_ends_at bigint,
    paid_until bigint,
    reminded_days integer
  );
  create table payments (
    company_id text not null,
    id text not null,
    payer_id text not null,
    payer_name text not null,
    status text not null,
    plan text not null,
    period text not null,
    amount bigint not null,
    currency text not null,
    discount bigint not null,
    discount_reason text not null,
    method text not null,
    gateway_response text not null,
    created_at bigint not null,
    settled_at bigint,
    paid_until bigint,
    primary key (company_id, id)
  );
  create index payments_by_payer on payments (payer_id, status, currency, amount);
  create index payments_by_time on payments (created_at, id);
`
