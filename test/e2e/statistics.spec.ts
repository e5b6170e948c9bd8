import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

async function expectAccessible(page) {
  await expect(page.locator('canvas').first()).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
}

/** Electron would ask where to save it, in a dialog that a test cannot reach. */
async function exportTo({ app, page, button }, path) {
  await app?.evaluate(({ session }, savePath) => {
    session.defaultSession.once('will-download', (_event, item) => item.setSavePath(savePath))
  }, path)
  const saved = app ? undefined : page.waitForEvent('download').then((file) => file.saveAs(path))
  await button('Export CSV').click()
  await saved
  const read = () => (existsSync(path) ? readFileSync(path, 'utf8') : '')
  await expect.poll(read).toContain('Time zone,Europe/Berlin\r\n')
  return read()
}

test('a manager sees who read a broadcast, then studies and exports the figures offline', async ({
  demo,
  folder,
}) => {
  const { page } = demo
  const tab = (name) => page.getByRole('main').getByRole('link', { name, exact: true }).click()
  const figure = (label) => page.locator(`dt:text-is("${label}") + dd`)
  await page.emulateMedia({ reducedMotion: 'reduce', colorScheme: 'light' })
  await demo.link('Statistics').click()
  await expect(figure('Contacts')).toHaveText('12,000')
  await expect(page.getByText('Europe/Berlin')).toBeVisible()
  await expectAccessible(page)

  await tab('Broadcasts')
  await expect(page.getByRole('row', { name: /Draft/ })).toContainText('Not sent yet')
  await expect(page.getByRole('row', { name: /Beta: count stock/ })).toContainText(/\d\.\d%/)
  await demo.link('Recurring orders are here').click()
  await expect(page).toHaveURL(/broadcast=/)
  await demo.button('See who has and has not').click()
  await demo.dialog.getByRole('button', { name: 'Has not read it' }).click()
  await demo.dialog.getByRole('button', { name: 'Next page' }).click()
  await expect(demo.dialog).toContainText('26–50 of')
  await expect(demo.dialog.getByRole('listitem').first()).toContainText('Received')
  await demo.press('Escape')

  await demo.chooseInMenu('Work offline')
  await expect(page.getByText('needs a connection')).toBeVisible()
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.getByRole('img', { name: /^Recurring orders are here: share read/ }).hover()
  await expectAccessible(page)
  const received = await page
    .getByRole('row', { name: /Recurring orders/ })
    .getByRole('cell')
    .nth(2)
    .innerText()
  expect(await exportTo(demo, join(folder, 'broadcasts.csv'))).toMatch(
    new RegExp(
      `^\uFEFFBroadcast,Type.*\nRecurring orders are here,Info,Active,[^,]+,${received.replace(',', '')},`,
      's',
    ),
  )

  await tab('Support')
  await demo.button('Date range: Last 30 days').click()
  await page.getByRole('menuitemradio', { name: 'Custom range' }).click()
  const to = await demo.dialog.getByLabel('To').inputValue()
  await demo.dialog.getByLabel('From').fill('2199-01-01')
  await demo.button('Apply').click()
  await expect(demo.dialog.getByRole('alert')).toHaveText('To must be later than the start.')
  await demo.dialog.getByLabel('From').fill(`${to.slice(0, 4) - 3}-01-01`)
  await demo.button('Apply').click()
  await expect(figure('Created')).toHaveText('600')
  await page.reload()
  await expect(figure('Created')).toHaveText('600')
  await expectAccessible(page)
  expect(await exportTo(demo, join(folder, 'support.csv'))).toContain('\r\nTotal,600,')

  await demo.button('Show as a table').last().click()
  const backlog = page.getByRole('table', { name: 'Backlog at the end of each day' })
  await expect(backlog.locator('td').last()).toHaveText(await figure('Backlog').innerText())
})
