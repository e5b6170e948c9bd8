import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'
import { buildPrograms } from '../support/build-programs'
import { administer, newDatabaseName } from '../support/postgres-template'
import { MAIL_FROM } from '../support/smtp'

/** A node signs in under its own name. `holdNext` leaves one mail unanswered, and gives it. */
async function startSmtp() {
  const received = []
  const holders = []
  const server = new SMTPServer({
    logger: false,
    disableReverseLookup: true,
    onAuth: ({ username }, _session, done) => done(null, { user: username }),
    async onData(stream, { user }, done) {
      const mail = { ...(await simpleParser(stream)), node: user }
      const accept = () => (received.push(mail), done())
      if (holders.length > 0) holders.shift()({ ...mail, accept })
      else accept()
    },
  })
  // A node that is killed resets its connection.
  server.on('error', () => {})
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    received,
    holdNext: () => new Promise((resolve) => holders.push(resolve)),
    urlFor: (node) => `smtp://${node}:secret@127.0.0.1:${server.server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve)),
  }
}

/** An empty PostgreSQL database, and processes of `deskhand` that share nothing but it. */
export async function createCluster(variables) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-'))
  const [{ cli }, smtp] = await Promise.all([buildPrograms(join(folder, 'out')), startSmtp()])
  const databaseName = newDatabaseName()
  const database = { url: `postgres:///${databaseName}` }
  await administer(`create database ${databaseName}`)
  const started = []

  function launch(name, args) {
    const env = {
      ...process.env,
      DATABASE_URL: database.url,
      DESKHAND_DATA: join(folder, name),
      SMTP_URL: smtp.urlFor(name),
      MAIL_FROM,
      LOG_LEVEL: 'error',
      ...variables,
    }
    const child = spawn(process.execPath, [cli, ...args], { env })
    const ended = Promise.all([once(child, 'exit'), text(child.stderr)])
    const result = ended.then(([[code], stderr]) => ({ code, stderr }))
    const end = (signal) => (child.kill(signal), result)
    started.push(end)
    return { child, result, end }
  }

  async function startNode(name, port = '0') {
    const { child, result, end } = launch(name, ['serve', '--port', port])
    for await (const line of createInterface(child.stdout)) {
      const url = line.replace('listening on ', '')
      return { name, url, end, restart: () => startNode(name, new URL(url).port) }
    }
    throw new Error((await result).stderr)
  }

  async function close() {
    await Promise.all(started.map((end) => end('SIGKILL')))
    await Promise.all([smtp.close(), administer(`drop database ${databaseName} with (force)`)])
    rmSync(folder, { recursive: true })
  }

  return { database, smtp, startNode, close }
}
