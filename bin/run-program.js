import { spawn } from 'node:child_process'
import { constants } from 'node:os'

/**
 * Runs a program in this one's stead: it gets our signals, and we end as it does.
 * @param {string} program
 * @param {string[]} args
 */
export function runProgram(program, args) {
  const child = spawn(program, args, { stdio: 'inherit' })
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal))
  }
  child.on('exit', (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1)
  })
}
