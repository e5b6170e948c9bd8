import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { OWNER } from '../../support/server'
import { backupPath, contentsOf, newInstallation } from './support'

/** Acme is in the backup, and a key was made after it. */
async function backedUp() {
  const [cli, path] = [await newInstallation(), backupPath()]
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  await cli.run('backup', path)
  await cli.run('api-key', 'create')
  return { cli, path, before: await contentsOf(cli.database) }
}

const failure = (words) => ({ code: 1, stdout: '', stderr: expect.stringContaining(words) })

test('a bad backup changes nothing, even with --force', async () => {
  const { cli, path, before } = await backedUp()
  const bytes = readFileSync(path)
  const edited = (from, to) => gzipSync(gunzipSync(bytes).toString().replace(from, to))
  const flipped = (at) => bytes.with(at, bytes.at(at) ^ 1)
  const cases = [
    [bytes.subarray(0, bytes.length / 2), 'damaged'],
    [bytes.subarray(0, -1), 'damaged'],
    [flipped(-500), 'damaged'],
    [flipped(-6), 'damaged'],
    [edited(/\{"totalRows.*\n/, ''), 'damaged'],
    [edited(/\n\[.*/, ''), 'damaged'],
    [edited(/\{"table":"votes".*\n/, ''), 'damaged'],
    [edited('"table":"votes"', '"table":"recipes"'), 'damaged'],
    [edited('"version":1', '"version":2'), 'newer version'],
    [edited(/("table":"users".*\n\[)"[^"]*","[^"]*"/, '$1"1",null'), 'refused a row of users'],
    [gzipSync('number,title\n'), 'not a Deskhand backup'],
    ['number,title\n', 'not a Deskhand backup'],
    ['', 'not a Deskhand backup'],
  ]

  for (const [content, words] of cases) {
    writeFileSync(path, content)
    expect(await cli.run('restore', path, '--force')).toEqual(failure(words))
  }
  expect(await cli.run('restore', `${path}.lost`)).toEqual(failure('does not exist'))

  expect(await contentsOf(cli.database)).toEqual(before)
})

test('data is replaced only with --force, and never under a running server', async () => {
  const { cli, path, before } = await backedUp()

  expect(await cli.run('restore', path)).toEqual(failure('Add --force'))
  expect(await contentsOf(cli.database)).toEqual(before)

  const server = await cli.serve()
  expect(await cli.run('restore', path, '--force')).toEqual(failure('Stop every server'))
  expect((await fetch(`${server.url}/up`)).status).toBe(200)
  await server.stop()

  expect(await cli.run('restore', path, '--force')).toMatchObject({ code: 0 })
  expect((await contentsOf(cli.database)).api_keys).toEqual([])
})

test('a database that a server has only started on counts as empty', async () => {
  const [{ path }, fresh] = [await backedUp(), await newInstallation()]
  await (await fresh.serve()).stop()

  expect(await fresh.run('restore', path)).toMatchObject({ code: 0 })
})

test('an interrupted backup leaves the earlier one, and a whole one replaces it', async () => {
  const { cli, path } = await backedUp()
  const earlier = readFileSync(path)

  expect(await cli.interrupt('backup', path)).toEqual(failure('interrupted'))
  expect(readdirSync(dirname(path))).toEqual(['desk.backup'])
  expect(readFileSync(path)).toEqual(earlier)

  expect(await cli.run('backup', path)).toMatchObject({ code: 0 })
  expect(readFileSync(path)).not.toEqual(earlier)
})

test('a backup needs a database, and a place that holds nothing else', async () => {
  const [cli, path] = [await newInstallation(), backupPath()]
  expect(await cli.run('backup', path)).toEqual(failure('no Deskhand database'))
  expect(existsSync(path)).toBe(false)

  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  expect(await cli.run('backup', join(path, 'inside'))).toEqual(failure('could not be written'))
  expect(await cli.run('backup', dirname(path))).toEqual(failure('is a folder'))
  writeFileSync(path, 'My thesis')
  expect(await cli.run('backup', path)).toEqual(failure('is not a backup'))
  expect(readFileSync(path, 'utf8')).toBe('My thesis')
})
