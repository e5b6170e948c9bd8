export const translation = `
  create table translation_usage (
    company_id text not null,
    month text not null,
    characters bigint not null,
    primary key (company_id, month)
  );
`
