import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { onTestFinished } from 'vitest'

export const onPostgres = process.env.TEST_DATABASE === 'postgres'

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'deskhand-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

async function administer(statement) {
  const client = new pg.Client()
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

/** An empty database that lasts for one test. */
export async function temporaryDatabase() {
  if (!onPostgres) return { file: join(temporaryDirectory(), 'server.db') }
  const name = `deskhand_${randomUUID().replaceAll('-', '')}`
  await administer(`create database ${name}`)
  onTestFinished(() => administer(`drop database ${name} with (force)`))
  return { url: `postgres:///${name}` }
}
