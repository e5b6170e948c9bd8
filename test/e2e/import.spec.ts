import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

const FILE = [
  'Betreff;Email;Created',
  'Größe stimmt nicht;jo@example.com;01/02/2024',
  'Ohne Adresse;niemand;03/02/2024',
].join('\r\n')

test('an owner maps a column, settles a date and imports a legacy file', async ({ desk }) => {
  const { page, button, link } = desk
  await link('Settings').click()
  await link('Import').click()
  const picker = page.waitForEvent('filechooser')
  await button('Import tickets…').click()
  const buffer = Buffer.from(FILE, 'latin1')
  await (await picker).setFiles({ name: 'old.csv', mimeType: 'text/csv', buffer })

  await expect(button('Import 2 rows')).toBeDisabled()
  await page.getByLabel('Betreff becomes').selectOption('title')
  await page.getByLabel('The day, as in').check()
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Größe stimmt nicht')
  await expect(button('Import 2 rows')).toBeEnabled()
  expect(await violationsOn(page)).toEqual([])
  await button('Import 2 rows').click()

  await expect(button('Download rejected rows')).toBeVisible({ timeout: 30_000 })
  expect(await violationsOn(page)).toEqual([])
  await link(/Needs reply/).click()
  await expect(page.getByText('Größe stimmt nicht').first()).toBeVisible()
})
