import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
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

  async function execute(args, { stdout = new PassThrough(), stopped = undefined } = {}) {
    const [stdin, stderr] = [new PassThrough(), new PassThrough()]
    // Read as bytes, since decoding as text would drop a byte-order mark.
    const output = stdout.toArray().then((chunks) => Buffer.concat(chunks).toString())
    const errors = text(stderr)
    const terminal = { env, stdin, stdout, stderr, untilStopped: async () => stopped }
    const code = await runCli(args, terminal, async (data) => void stdout.write(`console ${data}`))
    stdout.end()
    stderr.end()
    return { code, stdout: await output, stderr: await errors }
  }

  /** Keeps `deskhand serve` running until `stop`, which gives its result. */
  async function serve(...args) {
    const [stdout, signal] = [new PassThrough(), new AbortController()]
    const ready = once(stdout, 'data').then(String)
    const stopped = once(signal.signal, 'abort')
    const result = execute(['serve', '--port', '0', ...args], { stdout, stopped })
    const stop = () => (signal.abort(), result)
    onTestFinished(stop)
    const failed = result.then(({ stderr }) => Promise.reject(new Error(stderr)))
    const line = await Promise.race([ready, failed])
    return { url: line.replace('listening on ', '').trim(), stop }
  }

  /** Nobody interrupts a command, but a server that does start is stopped at once. */
  const run = (...args) =>
    execute(args, { stopped: args.includes('serve') ? undefined : new Promise(() => {}) })

  return { run, interrupt: (...args) => execute(args), serve, env, directory }
}
