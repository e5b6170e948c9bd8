import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { runCli } from '../../src-server/cli/run-cli'
import { onPostgres, temporaryDatabase, temporaryDirectory } from './database'
import { PASSWORD } from './server'

/** Runs `deskhand` commands on one fresh data folder, and on PostgreSQL where the tests do. */
export async function testCli(variables = {}) {
  const directory = temporaryDirectory()
  const env = {
    DESKHAND_DATA: directory,
    DESKHAND_PASSWORD: PASSWORD,
    DATABASE_URL: onPostgres ? (await temporaryDatabase()).url : undefined,
    ...variables,
  }

  async function run(...args) {
    const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()]
    // Read as bytes, since decoding as text would drop a byte-order mark.
    const output = stdout.toArray().then((chunks) => Buffer.concat(chunks).toString())
    const errors = text(stderr)
    const terminal = { env, stdin, stdout, stderr, untilStopped: async () => {} }
    const code = await runCli(args, terminal, async (data) => void stdout.write(`console ${data}`))
    stdout.end()
    stderr.end()
    return { code, stdout: await output, stderr: await errors }
  }

  return { run, env, directory }
}
