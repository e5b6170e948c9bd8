import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { bring, namesOnServer } from './support/files'
import { expect, test } from './support/fixtures'
import { BEHIND_PROXY, forwardProxy } from './support/forward-proxy'
import { electronArgs } from './support/hosts'
import { envFor } from './support/processes'

/** Notes what the app shows outside its window, where a test's display has nobody to show it. */
const watchSystem = (app) =>
  app.evaluate(({ Menu, Notification, Tray }) => {
    const seen = (globalThis.seen = { notifications: [] })
    Notification.prototype.show = function () {
      seen.notifications.push(this)
    }
    Menu.prototype.popup = function () {
      seen.menu = this.items.map(({ label }) => label)
    }
    Tray.prototype.setToolTip = (tip) => (seen.tip = tip)
  })

const seen = (app, name) => expect.poll(() => app.evaluate((_, key) => globalThis.seen[key], name))

test('behind the system’s proxy, a customer’s reply becomes a notification that opens it', async ({
  server,
  launch,
}) => {
  test.skip(process.platform !== 'linux', 'Other systems do not read a proxy from the environment')
  const proxy = await forwardProxy(server.url)
  const ticket = await server.openTicket('Broken')
  await server.openTicket('Late parcel')
  const desk = await launch('console', { env: proxy.env })
  const { app, page } = desk
  await watchSystem(app)
  await page.getByRole('button', { name: 'Connect to a server' }).click()
  await page.getByLabel('Server address').fill(BEHIND_PROXY)
  await expect(page.getByRole('alert')).toContainText('desk.test is not encrypted')
  await page.reload()
  await desk.connect(BEHIND_PROXY)
  await seen(app, 'tip').toContain('2 tickets need a reply')

  await desk.open('Broken')
  await desk.reply.click({ button: 'right' })
  await seen(app, 'menu').toEqual(
    expect.arrayContaining(['Paste', expect.stringMatching(/Google/)]),
  )
  await bring(desk.thread, 'drop', { name: 'log.txt', bytes: 'x'.repeat(700_000) })
  await expect(desk.button('Remove log.txt')).toBeVisible()
  await desk.send('Is it this?')
  await expect.poll(() => namesOnServer(server, 1)).toEqual(['log.txt'])
  await seen(app, 'tip').toContain('1 ticket needs a reply')
  await desk.open('Late parcel')

  // One stream for the company and one for the platform. Waking replaces both.
  await expect.poll(() => proxy.streams.size).toBe(2)
  const before = new Set(proxy.streams)
  await app.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'))
  await expect.poll(() => [...proxy.streams].map((one) => before.has(one))).toEqual([false, false])

  await server.customerWrites(ticket, 'Yes')
  const shown = () => globalThis.seen.notifications.map(({ title, body }) => [title, body])
  // Sooner than the next poll, so it was the stream that told of it.
  await expect
    .poll(() => app.evaluate(shown), { timeout: 20_000 })
    .toEqual([['Jonas Weber replied in ticket #1', 'Broken']])
  await app.evaluate(() => globalThis.seen.notifications[0].emit('click'))
  await expect(desk.title).toHaveText('Broken')
  expect(proxy.asked.filter((url) => !url.startsWith(BEHIND_PROXY))).toEqual([])
})

test('a copied link opens its ticket in its company, in the one window, which is as it was left', async ({
  desk,
  server,
  launch,
}) => {
  const { app, page } = desk
  const launchAgain = (link) =>
    promisify(execFile)(app.process().spawnfile, [...electronArgs, link], {
      env: envFor(desk.data),
    })
  await server.openTicket('Late parcel')
  await server.openTicket('Broken')
  await desk.open('Broken')
  await desk.press('Control+k')
  await page.keyboard.type('Copy a link')
  await page.getByRole('option', { name: 'Copy a link to the ticket' }).click()
  await expect(desk.toast).toContainText('deskhand://ticket/')
  const link = await app.evaluate(({ clipboard }) => clipboard.readText())

  await launchAgain(link.replace(/ticket\/[^/]+/, `ticket/${crypto.randomUUID()}`))
  await expect(desk.toast).toContainText('a company that you are not a member of')
  await page.getByTestId('company').click()
  await page
    .getByRole('menu')
    .getByText(/Operator.s desk/)
    .click()
  await expect(page.getByTestId('company')).toContainText(/Operator.s desk/)
  await launchAgain(link)
  await expect(desk.title).toHaveText('Broken')
  expect(app.windows()).toHaveLength(1)

  await desk.open('Late parcel')
  const bounds = { x: 40, y: 60, width: 1100, height: 700 }
  await app.evaluate(({ BrowserWindow }, bounds) => {
    const [window] = BrowserWindow.getAllWindows()
    window.setBounds(bounds)
    window.webContents.setZoomLevel(-1)
  }, bounds)
  await desk.quit()
  const again = await launch('console', { args: [link], keepsSize: true })
  await expect(again.title).toHaveText('Broken')
  const arranged = await again.app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows()
    return [window.getBounds(), window.webContents.getZoomLevel()]
  })
  expect(arranged).toEqual([bounds, -1])
})

test('a draft outlives a crash of the core and of the window, and a loop ends in a message', async ({
  desk,
  server,
}) => {
  const { app, page } = desk
  await server.openTicket('Broken')
  await desk.open('Broken')
  // The core's thread dies in place of receiving a message with these words.
  await app.evaluate(({ app, dialog }) => {
    const { prototype } = process.getBuiltinModule('node:worker_threads').Worker
    const { postMessage } = prototype
    globalThis.fatal = { words: 'Half a', times: 1 }
    prototype.postMessage = function (message) {
      const { fatal } = globalThis
      if (JSON.stringify(message).includes(fatal.words) && fatal.times-- > 0) void this.terminate()
      else postMessage.call(this, message)
    }
    dialog.showErrorBox = (_title, text) => (globalThis.seen = { message: text })
    app.exit = new Proxy(app.exit, { apply: (exit, _, [code]) => code || exit.call(app) })
    globalThis.seen = {}
  })

  await desk.reply.pressSequentially('Half a thought')
  await server.openTicket('After the crash')
  await expect(desk.rows.filter({ hasText: 'After the crash' })).toBeVisible()
  expect(await app.evaluate(() => globalThis.fatal.times)).toBeLessThan(0)

  // Playwright gives up on a page that has crashed, so the main process looks at the new one.
  const inPage = (code) =>
    app.evaluate(
      ({ BrowserWindow }, code) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(code),
      code,
    )
  await page.evaluate(() => (window.isOld = true))
  await app.evaluate(({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()))
  })
  const draft = `!window.isOld && document.querySelector('textarea')?.value`
  await expect.poll(() => inPage(draft)).toBe('Half a thought')

  await app.evaluate(() => (globalThis.fatal = { words: 'tickets.', times: Infinity }))
  await server.openTicket('Fatal')
  await seen(app, 'message').toMatch(/crashed several times.*are kept.*desktop\.log/s)
})
