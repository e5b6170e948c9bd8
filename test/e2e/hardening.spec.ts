import { expect, test } from './support/fixtures'

const MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script>**plain**'

test('markup from a customer or an agent is shown as text', async ({ desk, server }) => {
  const contact = { email: 'eve@example.com', name: MARKUP }
  await server.openTicket(MARKUP, { body: MARKUP, contact })
  await desk.open(MARKUP)
  await desk.send(
    `${MARKUP} [run](javascript:void(0)) [file](file:///etc) [docs](https://docs.example)`,
  )

  await expect(desk.thread.getByRole('article').first().locator('.rich-text')).toHaveText(MARKUP)
  await expect(desk.thread.getByRole('link')).toHaveText(['docs'])
  await expect(desk.page.locator('#app :is(img, script)')).toHaveCount(0)
  await expect(desk.page).toHaveTitle('Deskhand')
})

test('the page can run no inline script and reach no server', async ({ desk, server }) => {
  const reached = await desk.page.evaluate(async (url) => {
    const script = document.createElement('script')
    script.textContent = 'document.title = "ran"'
    document.head.append(script)
    return fetch(`${url}/up`, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    )
  }, server.url)

  expect(reached).toBe(false)
  await expect(desk.page).toHaveTitle('Deskhand')
  await expect.poll(() => desk.complaints.join()).toMatch(/script-src.*connect-src/s)
  desk.complaints.length = 0
})

test('the window has no Node, goes nowhere, and opens only web and mail links', async ({
  desk,
  server,
}, { project }) => {
  test.skip(project.name !== 'electron', 'A browser has its own rules')
  const { app, page } = desk
  await app.evaluate(({ shell }) => {
    globalThis.opened = []
    shell.openExternal = async (url) => void globalThis.opened.push(url)
  })
  const allowed = ['https://docs.example/', 'mailto:ana@example.com']

  await page.evaluate(
    (urls) => urls.forEach((url) => window.open(url)),
    ['file:///tmp', 'smb://files.example', ...allowed],
  )
  await expect.poll(() => app.evaluate(() => globalThis.opened)).toEqual(allowed)
  // Chromium refuses this one itself, and says so.
  expect(desk.complaints.splice(0)).toEqual([expect.stringContaining('file:///tmp')])
  expect(
    await page.evaluate(() => [typeof require, typeof process, Object.keys(window.deskhand)]),
  ).toEqual(['undefined', 'undefined', ['send', 'onMessage']])

  const outcome = await app.evaluate(({ BrowserWindow }, url) => {
    const [{ webContents }, ...others] = BrowserWindow.getAllWindows()
    const { sandbox, contextIsolation } = webContents.getLastWebPreferences()
    return new Promise((resolve) => {
      webContents.once('will-navigate', ({ defaultPrevented }) =>
        resolve({ sandbox, contextIsolation, defaultPrevented, others: others.length }),
      )
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`)
    })
  }, server.url)
  expect(outcome).toEqual({
    sandbox: true,
    contextIsolation: true,
    defaultPrevented: true,
    others: 0,
  })
})
