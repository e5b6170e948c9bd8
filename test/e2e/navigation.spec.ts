import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('each role sees its own pages, and a refused route leads to an allowed one', async ({
  demo,
}) => {
  const { page } = demo
  const sidebar = page.getByRole('navigation')
  const palette = page.getByRole('dialog', { name: 'Command palette' })
  async function run(text) {
    await page.keyboard.press('ControlOrMeta+k')
    await page.keyboard.type(text)
    await page.keyboard.press('Enter')
  }

  await run('4')
  await expect(page.getByRole('region', { name: 'Conversation' })).toContainText('#4')
  await run('operator')
  await expect(page.getByRole('heading', { name: 'Companies' })).toBeVisible()

  await page.getByRole('button', { name: 'Try another role' }).click()
  await page.getByRole('menuitemradio', { name: 'Communicator' }).click()
  await expect(page.getByRole('heading', { name: 'Broadcasts' })).toBeVisible()
  await expect(sidebar.getByRole('link', { name: /Needs reply|Contacts|Settings/ })).toHaveCount(0)

  await page.keyboard.press('ControlOrMeta+k')
  await expect(palette.getByRole('option', { name: 'Statistics' })).toBeVisible()
  await expect(palette.getByRole('option', { name: /Needs reply|Contacts/ })).toHaveCount(0)
  expect(await violationsOn(page)).toEqual([])
  await page.keyboard.press('Escape')

  await demo.link('Statistics').click()
  await page.evaluate(() => (location.hash = '#/contacts'))
  await expect(page.getByText('That page is not open to you here.')).toBeVisible()
  await expect(page.getByRole('heading', { name: 'Broadcasts' })).toBeVisible()
})
