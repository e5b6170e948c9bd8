import menu from '../../resources/locales/pl/menu.json' with { type: 'json' }
import { expect, test } from './support/fixtures'

test('the language changes before signing in and offline, in the window and its menus', async ({
  launch,
  server,
}) => {
  const desk = await launch()
  const { page, app } = desk
  const editMenu = () =>
    app.evaluate(({ Menu }) => {
      const { label, submenu } = Menu.getApplicationMenu().items[1]
      return [label, submenu.items[0].label]
    })

  await page.getByLabel('Language').selectOption('Deutsch')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Willkommen')
  await page.getByLabel('Sprache').selectOption('English')
  await desk.connect(server.url)
  await desk.upToDate()
  await desk.sync.click()
  await desk.dialog.getByRole('switch', { name: 'Work offline' }).click()
  await desk.press('Escape')
  await page.evaluate(() => (location.hash = '/account'))
  await page.getByLabel('Language').selectOption('Polski')

  await expect(page.getByLabel('Język')).toHaveValue('pl')
  await expect(page.locator('html')).toHaveAttribute('lang', 'pl')
  if (app) await expect.poll(editMenu).toEqual([menu.roles.editMenu, menu.roles.undo])
})
