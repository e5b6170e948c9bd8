import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'

export const MAIL_FROM = 'help@acme.example'

const answerOf = (responseCode) => Object.assign(new Error('Not now'), { responseCode })

/** A real SMTP server. It answers the next mails with the codes in `refusals`, and then takes them. */
export async function testSmtp({ password = 'secret' } = {}) {
  const [offered, received, refusals] = [[], [], []]
  const server = new SMTPServer({
    logger: false,
    disableReverseLookup: true,
    onAuth: (auth, _session, done) =>
      auth.password === password ? done(null, { user: auth.username }) : done(answerOf(535)),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address)
      const mail = { ...(await simpleParser(stream)), recipients }
      offered.push(mail)
      if (refusals.length > 0) return done(answerOf(refusals.shift()))
      received.push(mail)
      done()
    },
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => new Promise((resolve) => server.close(resolve)))
  const SMTP_URL = `smtp://deskhand:secret@127.0.0.1:${server.server.address().port}`
  return { offered, received, refusals, env: { SMTP_URL, MAIL_FROM } }
}

/** Takes connections and never says a word. */
export async function silentSmtp() {
  const sockets = []
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy())
    server.close()
  })
  const SMTP_URL = `smtp://127.0.0.1:${server.address().port}?greetingTimeout=100`
  return { sockets, env: { SMTP_URL, MAIL_FROM } }
}

export function mailFiles({ store }) {
  const folder = join(store.settings.folder, 'mail')
  const names = existsSync(folder) ? readdirSync(folder) : []
  return Promise.all(names.map((name) => simpleParser(readFileSync(join(folder, name)))))
}
