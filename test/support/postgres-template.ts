import { randomUUID } from 'node:crypto'
import { Kysely } from 'kysely'
import pg from 'pg'
import { pino } from 'pino'
import { migrate } from '../../src-server/database/migrate'
import { postgresEngine } from '../../src-server/database/postgres'

export async function administer(statement, database = undefined) {
  const client = new pg.Client({ database })
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

export const newDatabaseName = () => `deskhand_${randomUUID().replaceAll('-', '')}`

/** Migrates once for the whole run, since copying a database is quicker than migrating one. */
export async function setup(project) {
  const name = newDatabaseName()
  await administer(`create database ${name}`)
  const { dialect } = postgresEngine(`postgres:///${name}`, pino({ level: 'silent' }))
  const db = new Kysely({ dialect })
  await migrate(db).finally(() => db.destroy())
  project.provide('template', name)
  return () => administer(`drop database ${name}`)
}
