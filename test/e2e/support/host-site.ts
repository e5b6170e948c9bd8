import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { SignJWT } from 'jose'
import { expect, test as base } from './fixtures'
import { deskhand } from './processes'
import { chromiumPath } from './hosts'

const keys = generateKeyPairSync('rsa', { modulusLength: 2048 })

export const tokenFor = (id, info = {}) =>
  new SignJWT({ id, info })
    .setProtectedHeader({ alg: 'RS256' })
    .setIssuedAt()
    .setExpirationTime('1h')
    .sign(keys.privateKey)

/** A company's own site, on another origin, whose policy allows only what `sources` name. */
async function startSite(page) {
  const site = createServer((_request, response) => {
    const allowed = ['script', 'style', 'connect'].map((kind) => `${kind}-src ${page.sources}`)
    response.writeHead(200, {
      'content-type': 'text/html',
      'content-security-policy': ["default-src 'none'", ...allowed].join('; '),
      'cross-origin-embedder-policy': 'require-corp',
    })
    response.end(`<!doctype html><html lang="${page.lang}"><title>Shop</title>
      <meta name="viewport" content="width=device-width"><body><h1>Shop</h1>${page.body}`)
  })
  await once(site.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://localhost:${site.address().port}/orders?page=2`, close: () => site.close() }
}

/** The widget as a visitor sees it. */
function widgetOf(page) {
  const panel = page.getByRole('dialog')
  const button = (name) => panel.getByRole('button', { name })
  const tab = (name) => panel.getByRole('tab', { name })
  const title = panel.getByLabel('Title')
  const details = panel.getByLabel('Details')
  return {
    panel,
    button,
    tab,
    title,
    details,
    bell: page.locator('button[aria-haspopup]'),
    alert: page.getByRole('alert'),
    /** Also polls at once, as any call of `configure` does. */
    signIn: (token) =>
      page.evaluate((jwt) => DeskhandWidget.configure({ jwt: async () => jwt }), token),
    poll: () => page.evaluate(() => DeskhandWidget.configure({})),
    stored: () => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }])),
    async write(kind, titleText, detailsText = '') {
      await tab('Suggest').click()
      await panel.getByRole('radio', { name: kind }).check()
      await title.fill(titleText)
      await details.fill(detailsText)
    },
    async send() {
      await button('Send').click()
      await expect(panel).toContainText('We have your message')
    },
  }
}

export const test = base.extend({
  /** A visitor's Chromium, which can reach nothing outside this machine. */
  async visitor({ server, folder }, use) {
    const keyFile = join(folder, 'host.pem')
    writeFileSync(keyFile, keys.publicKey.export({ type: 'spki', format: 'pem' }))
    await deskhand(server.data, 'public-key', 'add', keyFile)
    const served = {}
    const site = await startSite(served)
    const chrome = await chromium.launch({
      executablePath: chromiumPath(),
      chromiumSandbox: process.getuid?.() !== 0,
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
    })
    const page = await (await chrome.newContext()).newPage()
    const [complaints, requested] = [[], []]
    page.setDefaultTimeout(30_000)
    page.on('request', (request) => requested.push(request.url()))
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      if (/Content Security Policy/i.test(message.text())) complaints.push(message.text())
    })

    const script = (attributes = '') =>
      `<script src="${server.url}/script.js" ${attributes} defer></script>`
    const usual = `<div id="bell"></div>${script(`data-ideabug-host="${server.url}" data-ideabug-target="#bell"`)}`
    function visit({ body = usual, lang = 'en', alsoAllow = '' } = {}) {
      Object.assign(served, { body, lang, sources: `${server.url} ${alsoAllow}` })
      return page.goto(site.url)
    }

    await use({ page, site, script, visit, requested, ...widgetOf(page) })
    await chrome.close()
    site.close()
    expect(complaints, 'errors in the host page').toEqual([])
  },
})

export async function broadcast(server, title, body = 'More soon.') {
  const fields = { title: { en: title }, body: { en: body }, delivery: 'ongoing' }
  await server.call(
    'POST',
    `broadcasts/${(await server.call('POST', 'broadcasts', fields)).id}/send`,
  )
}

export { expect }
