import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { chromium } from '@playwright/test'
import { electronArgs } from '../e2e/support/hosts'
import { envFor } from '../e2e/support/processes'

/** A debugger slows a start, so it attaches only when the start is over. */
const UNDISTURBED = 2500

const electronPath = () =>
  process.env.ELECTRON_EXEC_PATH ?? createRequire(import.meta.url)('electron')

async function debuggerAddress(child) {
  for await (const line of createInterface(child.stderr)) {
    const [address] = /ws:\S+/.exec(line) ?? []
    if (address) return address
  }
  throw new Error('Electron did not start')
}

/** Lends `use` a running Electron app: Deskhand, unless another `entry` is named. */
export async function withWindow({ data, entry = electronArgs[0] }, use) {
  const args = [entry, ...electronArgs.slice(1), '--remote-debugging-port=0']
  const launchedAt = Date.now()
  const child = spawn(electronPath(), args, { env: envFor(data) })
  const exited = once(child, 'exit')
  try {
    const address = await debuggerAddress(child)
    child.stderr.resume()
    await setTimeout(UNDISTURBED)
    const browser = await chromium.connectOverCDP(address)
    return await use({ page: browser.contexts()[0].pages()[0], pid: child.pid, launchedAt })
  } finally {
    child.kill()
    await exited
  }
}

function familyOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []
  return [pid, ...children.flatMap(familyOf)]
}

const sumOver = (pid, file, read) =>
  familyOf(pid).reduce((sum, one) => sum + read(readFileSync(`/proc/${one}/${file}`, 'utf8')), 0)

/** The proportional set size, in which a page that several processes share counts once. */
export const megabytesOf = (pid) =>
  sumOver(pid, 'smaps_rollup', (text) => Number(/^Pss:\s+(\d+)/m.exec(text)[1]) / 1024)

/** In the kernel's ticks, which are hundredths of a second. */
export const processorTimeOf = (pid) =>
  sumOver(pid, 'stat', (text) => {
    const [user, system] = text.split(') ')[1].split(' ').slice(11, 13)
    return Number(user) + Number(system)
  })
