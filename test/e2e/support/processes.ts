import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'

export const ROOT = join(import.meta.dirname, '../../..')
export const PASSWORD = 'correct horse battery'

const launcher = join(ROOT, 'bin/deskhand.js')
export const envFor = (data) => ({
  ...process.env,
  DESKHAND_DATA: data,
  DESKHAND_PASSWORD: PASSWORD,
  DATABASE_URL: '',
  SMTP_URL: '',
  LOG_LEVEL: 'warn',
})

/** Runs a `deskhand` command to its end, and gives what it printed. */
export async function deskhand(data, ...args) {
  const options = { env: envFor(data), maxBuffer: 2 ** 28 }
  const { stdout } = await promisify(execFile)(process.execPath, [launcher, ...args], options)
  return stdout.trim()
}

/** Starts a command that keeps running, and waits for the address that it prints. */
export const startDeskhand = (data, ...args) => startWithSettings({}, data, args)

export async function startWithSettings(settings, data, args) {
  const child = spawn(process.execPath, [launcher, ...args], {
    env: { ...envFor(data), ...settings },
  })
  const exited = once(child, 'exit')
  let errors = ''
  child.stderr.on('data', (chunk) => (errors += chunk))
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? []
    if (url) return { url, stop: (signal = 'SIGTERM') => (child.kill(signal), exited) }
  }
  throw new Error(`deskhand ${args.join(' ')} ended early: ${errors}`)
}
