/**
 * What audiences are chosen by, one narrow row for each contact. Every change, a deletion too,
 * gives the row a new `seq`. So the columns in memory follow the cache by reading on from the last
 * one that they saw, and a transaction that is rolled back never reaches them.
 */
export const TRAITS_TABLE = `
  create table contact_traits (
    seq integer primary key autoincrement,
    key integer not null unique,
    profile text,
    links text,
    born integer,
    registered integer,
    seen integer
  );
  create trigger contact_traits_put after insert on contact_list begin
    replace into contact_traits
    select null, new.key,
      json_array(
        data ->> 'country', rtrim(substr(data ->> 'locale', 1, 3), '-'), data ->> 'sex',
        data -> 'emailVerified', data -> 'phoneVerified', data -> 'muted'
      ),
      new.links, replace(data ->> 'birthDate', '-', ''), data ->> 'registeredAt', data ->> 'lastSeenAt'
    from contacts where id = new.id;
  end;
  create trigger contact_traits_removed after delete on contact_list begin
    replace into contact_traits (key) values (old.key);
  end;`

/** A row without a profile is a contact who has gone. */
export type Traits = readonly [
  seq: number,
  key: number,
  profile: string | null,
  links: string | null,
  born: number | null,
  registered: number | null,
  seen: number | null,
]

/** A day as `born` has it: 19900517. */
export const dayNumber = (day: string) => Number(day.replaceAll('-', ''))
