import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('a manager follows a reply into the ticket’s log, and narrows it by dragging', async ({
  server,
  desk,
}) => {
  const { page } = desk
  await server.openTicket('Wrong VAT number')
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await desk.open('Wrong VAT number')
  await desk.send('We are looking into it.')
  await expect
    .poll(async () => (await server.readTicket(1)).messages, { timeout: 20_000 })
    .toHaveLength(2)
  await desk.details.getByRole('button', { name: 'Activity' }).click()

  const entries = page.getByRole('rowgroup').getByRole('row')
  await expect(page.getByText('From the server')).toBeVisible()
  await page.getByLabel('Range', { exact: true }).selectOption('Last hour')
  await expect(page.getByText('From this computer')).toBeVisible()
  await entries.getByRole('button', { name: 'Replied to' }).first().click()
  const pane = page.getByRole('complementary', { name: 'Entry' })
  await expect(pane).toContainText('marta.kowal@example.com')
  await expect(pane).toContainText('Local network')
  expect(await violationsOn(page)).toEqual([])

  await desk.press('Escape')
  await desk.button('Clear filters').click()
  await page.getByLabel('Result').selectOption('Failed')
  await expect(page.getByText('No entry matches')).toBeVisible()
  await page.request.post(`${server.url}/api/v2/sessions`, {
    data: { email: 'marta.kowal@example.com', password: 'a wrong guess' },
  })
  await expect(entries).toContainText(['Tried to sign in'])

  const histogram = page.getByRole('slider')
  await histogram.dragTo(histogram, {
    sourcePosition: { x: 5, y: 20 },
    targetPosition: { x: 100, y: 20 },
  })
  await expect(page.getByLabel('Range', { exact: true })).toHaveValue('custom')
  await expect(page.getByText('No entry matches')).toBeVisible()
})
