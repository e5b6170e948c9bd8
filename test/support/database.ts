import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { administer, newDatabaseName } from './postgres-template'

export const onPostgres = process.env.TEST_DATABASE === 'postgres'

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'deskhand-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

/** A database without data that lasts for one test. Unless it is `bare`, it may have the schema. */
export async function temporaryDatabase({ bare = false } = {}) {
  if (!onPostgres) return { file: join(temporaryDirectory(), 'server.db') }
  const name = newDatabaseName()
  await administer(`create database ${name} template ${bare ? 'template1' : inject('template')}`)
  onTestFinished(() => administer(`drop database ${name} with (force)`))
  const identity = `update server_identity set id = '${randomUUID()}', epoch = '${randomUUID()}'`
  if (!bare) await administer(identity, name)
  return { url: `postgres:///${name}` }
}
