import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('an operator follows a slow request from the diagnostics into the log', async ({
  server,
  launch,
}) => {
  await server.stop()
  await server.start({ SLOW_REQUEST_MS: '0', LOG_LEVEL: 'info' })
  const desk = await launch()
  const { page, app } = desk
  await desk.connect(server.url)
  await desk.upToDate()
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.getByTestId('company').click()
  await page
    .getByRole('menu')
    .getByText(/Operator.s desk/)
    .click()
  await desk.link('Server').click()
  await desk.link('Diagnostics').click()

  const signIn = page.getByRole('row', { name: 'POST /api/v2/sessions' })
  await expect(signIn).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
  await signIn.getByRole('link', { name: 'Log' }).click()

  const lines = page.getByRole('list', { name: 'Lines of the log' }).getByRole('listitem')
  await expect(lines).toContainText(['POST /api/v2/sessions 201', 'slow request'])
  await lines.first().getByRole('button').press('Enter')
  await expect(lines.first()).toContainText('127.0.0.1')
  expect(await violationsOn(page)).toEqual([])
  await page.getByLabel('Level').selectOption('Errors only')
  await expect(page.getByText('No lines found')).toBeVisible()

  if (!app) return
  const opened = await app.evaluate(
    ({ Menu, shell }) =>
      new Promise((resolve) => {
        shell.openPath = async (path) => (resolve(path), '')
        const help = Menu.getApplicationMenu().items.find(({ role }) => role === 'help')
        help.submenu.items[0].click()
      }),
  )
  expect(opened).toBe(join(desk.data, 'logs', 'desktop.log'))
  expect(readFileSync(opened, 'utf8')).toMatch(/Deskhand \S+ started/)
})
