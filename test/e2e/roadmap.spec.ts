import { generateKeyPairSync } from 'node:crypto'
import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

async function suggest(server, ticket) {
  const response = await fetch(`${server.url}/api/v1/tickets`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-ideabug-anon-id': 'ib_visitor_1' },
    body: JSON.stringify({ ticket }),
  })
  expect(response.status).toBe(201)
}

async function publicLanes({ url }) {
  const headers = { 'x-ideabug-anon-id': 'ib_visitor_1' }
  return (await fetch(`${url}/api/v1/roadmap`, { headers })).json()
}

test('the widget is set up, and its requests are approved and planned offline', async ({
  desk,
  server,
}) => {
  const { page, button, press, dialog, details } = desk
  const lane = (name) => page.getByRole('listbox', { name })
  const cardsIn = (name) => lane(name).getByRole('option')
  const origin = page.getByLabel('Add an origin')

  await desk.link('Settings').click()
  await desk.link('Widget').click()
  await button('Copy').click()
  await expect(desk.toast).toContainText('Copied')
  await origin.focus()
  await press('ControlOrMeta+V')
  await expect(origin).toHaveValue(new RegExp(`<script src="${server.url}/c/acme/script.js"`))
  await origin.fill('https://App.example.com/')
  await press('Enter')
  await expect(button('Remove https://app.example.com')).toBeVisible()
  await page.getByRole('switch', { name: 'New requests need approval' }).click()
  await button('Add a key').click()
  const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  await dialog.getByLabel('Public key').fill(publicKey.export({ type: 'spki', format: 'pem' }))
  await button('Add the key').click()
  await expect(dialog).toBeHidden()
  await desk.upToDate()
  await suggest(server, { title: 'Dark mode', context: { url: 'https://app.example.com/till' } })
  await suggest(server, { title: 'Cheap watches' })
  await expect(desk.link('Roadmap 2')).toBeVisible()

  await desk.chooseInMenu('Work offline')
  await expect(page.getByRole('button', { name: 'Remove the key' })).toBeDisabled()
  await expect(button('Add a key')).toHaveAccessibleDescription(/needs the server/)
  expect(await violationsOn(page)).toEqual([])

  await desk.link('Roadmap 2').click()
  await button('2 await approval').click()
  await cardsIn('Ideas').filter({ hasText: 'Cheap watches' }).click()
  await button('Decline').click()
  await expect(cardsIn('Ideas')).toHaveText([/Dark mode/])
  await cardsIn('Ideas').click()
  await expect(details).toContainText('Dark mode')
  expect(await violationsOn(page)).toEqual([])
  await button('Approve').click()
  await page.getByRole('combobox', { name: 'Visibility' }).selectOption('Public')

  await cardsIn('Ideas').dragTo(lane('Shipped'))
  await expect(cardsIn('Shipped')).toHaveText([/Dark mode/])
  await expect(desk.toast).toContainText('Shipped')
  await press('z')
  await expect(cardsIn('Ideas')).toHaveCount(1)

  await lane('Ideas').focus()
  await press('ArrowDown')
  await press('Shift+ArrowRight')
  await expect(page.getByRole('status')).toContainText('Moved to Now: Dark mode')
  await expect(lane('Now')).toBeFocused()
  await press('3')
  await expect(dialog.getByLabel('Scheduled for')).toHaveValue(/^\d{4}-/)
  await dialog.getByLabel('Scheduled for').fill('2031-05-04')
  await press('Enter')
  await expect(cardsIn('Next')).toContainText('2031')
  await expect(lane('Next')).toBeFocused()
  await press('Enter')

  await expect(desk.thread).toContainText('No description was given.')
  await expect(desk.thread).toContainText('approved the request')
  await expect(details.getByRole('link', { name: 'app.example.com/till' })).toBeVisible()
  await details.getByLabel('Scheduled').pressSequentially('06062032')
  await press('Enter')
  await expect(desk.thread.getByText('scheduled it for')).toHaveText([/2031/, /2032/])

  await desk.chooseInMenu(/online/)
  await desk.upToDate()
  expect(await publicLanes(server)).toMatchObject({
    ideas: [],
    next: [{ title: 'Dark mode', scheduled_for: expect.stringContaining('2032-06-06') }],
    shipped: [],
  })
})
