import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { runProgram } from './run-program.js'

const root = dirname(import.meta.dirname)
const args = process.argv.slice(2)
const DOWNLOAD_LIMIT_MS = 5 * 60 * 1000

function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Asked in another process, since the package downloads its binary, noisily, on first use. */
function findElectron() {
  const entry = createRequire(import.meta.url).resolve('electron')
  const { stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  })
  const path = stdout.trim().split('\n').at(-1)
  return path && existsSync(path) ? path : undefined
}

const electron = hasDisplay() ? findElectron() : undefined
if (electron) {
  // Chromium refuses to run as root with its sandbox.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  runProgram(electron, [root, ...flags, ...args])
} else {
  const lacking = hasDisplay() ? 'no Electron binary' : 'no display'
  console.error(`There is ${lacking}, so the console is served to your browser instead.`)
  runProgram(process.execPath, [join(root, 'bin/deskhand.js'), ...args])
}
