import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { raiseCounter, readCounter } from '../../../src-server/sync/counters'
import { testStore } from '../../support/server'

const OURS = [
  { name: 'shared', value: 1 },
  { name: 'ours', value: 2 },
]
const THEIRS = [
  { name: 'shared', value: 10 },
  { name: 'theirs', value: 20 },
]

const rowsOf = (db) => db.selectFrom('counters').select(['name', 'value']).orderBy('value')

const selfJoin = (join) => (db) => {
  const joined = db.selectFrom('counters as a')[join]('counters as b', 'b.name', 'a.name')
  return joined.select(['b.name', 'b.value']).orderBy('b.value')
}

async function twoCompanies() {
  const store = await testStore()
  const [db, theirs] = [store.company('us').db, store.company('them').db]
  await db.insertInto('counters').values(OURS).execute()
  await theirs.insertInto('counters').values(THEIRS).execute()
  return { store, db, theirs }
}

test.each([
  ['an or-condition', (db) => rowsOf(db).where((eb) => eb('value', '>', 0).or('value', '>', 1))],
  ['a raw or-condition', (db) => rowsOf(db).where(sql`value > 0 or 1 = 1`)],
  [
    'an alias',
    (db) => db.selectFrom('counters as c').select(['c.name', 'c.value']).orderBy('value'),
  ],
  ['an inner join', selfJoin('innerJoin')],
  ['a left join', selfJoin('leftJoin')],
  [
    'a subquery in a condition',
    (db) =>
      rowsOf(db).where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom('counters').select('name').where('name', '=', 'theirs'))),
      ),
  ],
  [
    'a subquery as a table',
    (db) =>
      db
        .selectFrom((eb) => rowsOf(eb).as('rows'))
        .selectAll()
        .orderBy('value'),
  ],
  ['a union', (db) => rowsOf(db).union(db.selectFrom('counters').select(['name', 'value']))],
])("a query with %s sees only its company's rows", async (_name, query) => {
  const { db } = await twoCompanies()

  expect(await query(db).execute()).toEqual(OURS)
})

test.each([
  ['an update of every row', (db) => db.updateTable('counters').set({ value: 0 })],
  [
    'an update with an or-condition',
    (db) =>
      db
        .updateTable('counters')
        .set({ value: 0 })
        .where(sql`1 = 0 or 1 = 1`),
  ],
  ['a delete of every row', (db) => db.deleteFrom('counters')],
  [
    'an upsert',
    (db) =>
      db
        .insertInto('counters')
        .values(THEIRS.map(({ name }) => ({ name, value: 0 })))
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ value: 0 })),
  ],
])("%s changes only its company's rows", async (_name, query) => {
  const { db, theirs } = await twoCompanies()

  await query(db).execute()

  expect(await rowsOf(db).execute()).not.toEqual(OURS)
  expect(await rowsOf(theirs).execute()).toEqual(THEIRS)
})

const planted = { name: 'planted', value: 0 }

test.each([
  ['a raw statement', (db) => sql`delete from counters`.execute(db)],
  ['a schema change', (db) => db.schema.dropTable('counters').execute()],
  [
    'a raw table',
    (db) =>
      db
        .selectFrom(sql`counters`.as('c'))
        .selectAll()
        .execute(),
  ],
  [
    'a raw subquery',
    (db) =>
      rowsOf(db)
        .select(sql`(select max(value) from counters)`.as('top'))
        .execute(),
  ],
  ['a right join', (db) => rowsOf(db).rightJoin('jobs', 'jobs.id', 'counters.name').execute()],
  [
    'an insert from a union',
    (db) =>
      db
        .insertInto('counters')
        .columns(['name', 'value'])
        .expression(rowsOf(db).union(rowsOf(db)))
        .execute(),
  ],
  [
    'an insert that names a company',
    (db) =>
      db
        .insertInto('counters')
        .values({ ...planted, companyId: 'them' })
        .execute(),
  ],
  [
    'an update that moves rows to another company',
    (db) => db.updateTable('counters').set({ companyId: 'them' }).where('value', '=', 2).execute(),
  ],
])('%s is refused', async (_name, run) => {
  const { db, theirs } = await twoCompanies()

  await expect(async () => run(db)).rejects.toThrow('bound to a company')

  expect(await rowsOf(theirs).execute()).toEqual(THEIRS)
})

test('a table that belongs to no company cannot be read', async () => {
  const { db } = await twoCompanies()

  await expect(db.selectFrom('users').selectAll().execute()).rejects.toThrow('company_id')
})

test('a handle for no company has no rows', async () => {
  const { store } = await twoCompanies()

  expect(await rowsOf(store.company('').db).execute()).toEqual([])
})

test('an insert from a query copies only its own rows, and into its own company', async () => {
  const { db, theirs } = await twoCompanies()
  const copies = db.selectFrom('counters').select([sql`'copy of ' || name`.as('name'), 'value'])

  await db.insertInto('counters').columns(['name', 'value']).expression(copies).execute()

  const ours = await rowsOf(db).execute()
  expect(ours.filter(({ name }) => name.startsWith('copy of '))).toHaveLength(OURS.length)
  expect(await rowsOf(theirs).execute()).toEqual(THEIRS)
})

test('a prepared query neither waits for an open transaction nor sees what that has written', async () => {
  const { store, db } = await twoCompanies()

  const seen = await store.company('us').write(SYSTEM, async (transaction) => {
    await raiseCounter(transaction.db, 'shared', 5)
    return [await readCounter(db, 'shared'), await readCounter(transaction.db, 'shared')]
  })

  expect([...seen, await readCounter(db, 'shared')]).toEqual([1, 5, 5])
})
