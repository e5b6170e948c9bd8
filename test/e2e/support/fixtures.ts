import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { hosts } from './hosts'
import { deskhand, startDeskhand, startWithSettings } from './processes'
import { OWNER, screenOf } from './screen'

async function withFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-'))
  await use(folder)
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from the pattern */
const folder = ({}, use) => withFolder(use)

/** A data folder with a company and an API key, made once and copied for each test. */
const setUpData = ({}, use) =>
  withFolder(async (folder) => {
    await deskhand(folder, 'setup', '--name', 'Acme', '--email', OWNER)
    await use({ folder, key: await deskhand(folder, 'api-key', 'create') })
  })
/* eslint-enable no-empty-pattern */

async function startServer(data, { folder, key }) {
  cpSync(folder, data, { recursive: true })
  let running = await startDeskhand(data, 'serve', '--port', '0')
  const { url } = running

  async function call(method, path, body) {
    const response = await fetch(`${url}/api/v2/${path}`, {
      method,
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    })
    expect(response.ok).toBe(true)
    return response.json()
  }

  const api = (path, body) => call(body ? 'POST' : 'GET', `tickets${path}`, body)

  return {
    url,
    data,
    call,
    stop: () => running.stop(),
    async start(settings = {}) {
      running = await startWithSettings(settings, data, ['serve', '--port', new URL(url).port])
    },
    openTicket: (title, fields = {}) =>
      api('', {
        title,
        body: 'Please help.',
        contact: { email: 'jonas@example.com', name: 'Jonas Weber' },
        ...fields,
      }),
    customerWrites: (ticket, body) => api(`/${ticket.id}/messages`, { body }),
    readTicket: (name) => api(`/${name}`),
  }
}

export const test = base.extend({
  folder,
  setUpData: [setUpData, { scope: 'worker' }],

  /** `deskhand serve`, with a company and an API key. */
  async server({ folder, setUpData }, use) {
    const server = await startServer(join(folder, 'server'), setUpData)
    await use(server)
    await server.stop()
  },

  /** Starts a console. The same name gives the same data, as a restart would. */
  async launch({ folder }, use, testInfo) {
    const running = new Set()
    const complaints = []
    await use(async (name = 'console', options = undefined) => {
      const data = join(folder, name)
      const started = await hosts[testInfo.project.name](data, options)
      running.add(started)
      started.page.setDefaultTimeout(30_000)
      started.page.on('pageerror', (error) => complaints.push(error.message))
      started.page.on(
        'console',
        (message) => message.type() === 'error' && complaints.push(message.text()),
      )
      const quit = () => (running.delete(started), started.quit())
      return { ...started, ...screenOf(started.page), data, complaints, quit }
    })
    for (const started of running) {
      if (testInfo.status !== 'passed')
        await started.page.screenshot({ path: testInfo.outputPath('last.png') })
      await started.quit()
    }
    expect(complaints, 'errors in the page').toEqual([])
  },

  /** A console that is signed in to `server`. */
  async desk({ launch, server }, use) {
    const desk = await launch()
    await desk.connect(server.url)
    await desk.upToDate()
    await use(desk)
  },

  async demo({ launch }, use) {
    const demo = await launch()
    await demo.page.getByRole('button', { name: 'Explore with demo data' }).click()
    await demo.upToDate()
    await use(demo)
  },
})

export { expect }
