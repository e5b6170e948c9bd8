import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { test as base, expect } from '@playwright/test'
import { envFor, ROOT } from '../e2e/support/processes'

export const isRoot = process.getuid?.() === 0

/** What `npm run` adds would lend the checkout's Node and tools to the program under test. */
export function userEnv(data) {
  const entries = Object.entries(envFor(data))
  const isOwn = (name) => /^npm_config_(registry|cache|userconfig)$/.test(name)
  const env = Object.fromEntries(
    entries.filter(([name]) => !name.startsWith('npm_') || isOwn(name)),
  )
  const folders = env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'))
  return { ...env, PATH: folders.join(delimiter) }
}

/** Runs a program to its end, and gives what it printed. */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd: ROOT, maxBuffer: 2 ** 26, ...options }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    )
  })
}

function startProgram(program, args, options) {
  const child = spawn(program, args, options)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const text = () => stripVTControlCharacters(output)
  return {
    child,
    exited: once(child, 'exit'),
    async prints(pattern) {
      await expect.poll(text).toMatch(pattern)
      return pattern.exec(text())[0]
    },
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'deskhand-'))
    await use(folder)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  },

  /** Starts a program in the test's folder, and ends it if the test has not. */
  async start({ folder }, use) {
    const started = []
    await use((program, args, env) => {
      started.push(startProgram(program, args, { cwd: folder, env }))
      return started.at(-1)
    })
    for (const { child } of started) child.kill()
    await Promise.all(started.map(({ exited }) => exited))
  },
})
