/** A table whose rows are on the feed. `columns` may end with constraints. */
export function syncedTable(name: string, columns: string): string {
  return `
    create table ${name} (
      company_id text not null,
      id text not null,
      version bigint not null,
      ${columns},
      primary key (company_id, id)
    );
    create index ${name}_feed on ${name} (company_id, version);`
}
