import { existsSync } from 'node:fs'
import { _electron, chromium } from '@playwright/test'
import { envFor, ROOT, startDeskhand } from './processes'

const VIEWPORT = { width: 1440, height: 900 }
const isRoot = process.getuid?.() === 0

/** Chromium from `CHROMIUM_PATH` or the system, or else the one that Playwright installs. */
export function chromiumPath() {
  return [process.env.CHROMIUM_PATH, '/usr/bin/chromium'].find((path) => path && existsSync(path))
}

export const electronArgs = [ROOT, ...(isRoot ? ['--no-sandbox'] : [])]

async function electron(data, { args = [], env = {}, keepsSize = false } = {}) {
  const app = await _electron.launch({
    executablePath: process.env.ELECTRON_EXEC_PATH,
    args: [...electronArgs, ...args],
    env: { ...envFor(data), ...env },
  })
  const page = await app.firstWindow()
  if (!keepsSize) await page.setViewportSize(VIEWPORT)
  return { app, page, quit: () => app.close() }
}

async function browser(data) {
  const host = await startDeskhand(data)
  const chrome = await chromium.launch({ executablePath: chromiumPath(), chromiumSandbox: !isRoot })
  const page = await (await chrome.newContext({ viewport: VIEWPORT })).newPage()
  await page.goto(host.url)
  return { host, page, quit: () => chrome.close().then(() => host.stop()) }
}

export const hosts = { electron, browser }
