import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

const addContact = (server, id, country, locale) =>
  server.call('PUT', `contacts/${id}`, { name: `Contact ${id}`, country, locale })

async function choose({ page, press }, filter, text) {
  await page.getByRole('button', { name: new RegExp(`^${filter}`) }).click()
  await page.getByLabel('Search', { exact: true }).fill(text)
  await page.getByRole('option', { name: new RegExp(`^${text}`) }).click()
  await press('Escape')
}

test('a broadcast is composed offline, survives a restart, is held, and goes out', async ({
  launch,
  server,
}) => {
  await addContact(server, 1, 'DE', 'de')
  await addContact(server, 2, 'PL', 'pl')
  await addContact(server, 3, 'US', 'en')
  let desk = await launch()
  await desk.connect(server.url)
  await desk.upToDate()
  await desk.chooseInMenu('Work offline')
  let { page } = desk
  const count = page.getByRole('region', { name: 'Audience size' })

  await desk.link('Broadcasts').click()
  await desk.button('New broadcast').click()
  await expect(count).toContainText('3 of 3 contacts match')
  await choose(desk, 'Country', 'France')
  await expect(desk.button('Nobody matches')).toBeDisabled()
  await choose(desk, 'Country', 'Germany')
  await expect(count).toContainText('1 of 3 contacts match')
  await desk.button('Send to 1 person…').click()
  await expect(page.getByRole('alert')).toHaveText('Title is required.')
  await page.keyboard.type('We have <b>moved</b>')
  await page.getByLabel('Text', { exact: true }).fill('Find us **here**.')
  await expect(page.getByRole('region', { name: 'Preview' }).locator('strong')).toHaveText('here')
  expect(await violationsOn(page)).toEqual([])
  await count.getByRole('button', { name: 'German' }).click()
  await page.getByLabel('Title', { exact: true }).pressSequentially('Wir sind umgezogen')
  await desk.quit()

  desk = await launch()
  page = desk.page
  await page.getByRole('tab', { name: 'German' }).click()
  await expect(page.getByLabel('Title', { exact: true })).toHaveValue('Wir sind umgezogen')
  await desk.button('Send to 1 person…').click()
  await desk.button('Send', desk.dialog).click()
  await expect(page.getByText('Waiting in the outbox')).toBeVisible()
  await addContact(server, 4, 'DE', 'de')
  await desk.chooseInMenu('Go back online')
  await expect(
    page.getByText('The audience was 1 when you confirmed it, and is now 2.'),
  ).toBeVisible()
  await desk.button('Send anyway').click()

  await expect(page.getByRole('region', { name: 'Deliver to' })).toContainText('2 recipients')
  await page.getByLabel('Title', { exact: true }).fill('Wir sind umgezogen!')
  await desk.button('Save correction').click()
  await expect
    .poll(
      async () => (await server.call('GET', `broadcasts/${page.url().split('/').at(-1)}`)).title,
    )
    .toEqual({ en: 'We have <b>moved</b>', de: 'Wir sind umgezogen!' })
})

test('mistakes are named and kept on screen, and a deleted draft can be had back', async ({
  desk,
  server,
}) => {
  const { page } = desk
  const { id } = await server.call('POST', 'broadcasts', { title: { en: 'Maintenance' } })
  const title = page.getByLabel('Title', { exact: true })
  await desk.link('Broadcasts').click()
  await desk.link('Maintenance').click()

  await page.getByLabel('Visible from').pressSequentially('1224')
  await desk.press('ControlOrMeta+Enter')
  await expect(page.getByRole('alert')).toContainText('The start needs a whole date and a time')
  await page.getByLabel('Visible from').fill('2099-03-29T09:00')
  await page.getByLabel('Until').fill('2099-03-28T09:00')
  await expect(page.getByRole('alert')).toHaveText('The end must be later than the start.')
  await page.getByLabel('Visible from').fill('2099-03-27T09:00')
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo')
  await expect
    .poll(() => server.call('GET', `broadcasts/${id}`))
    .toMatchObject({
      visible_from: '2099-03-27T00:00:00.000Z',
      visible_until: '2099-03-28T00:00:00.000Z',
    })

  await title.fill('x'.repeat(256))
  await expect(page.getByRole('alert')).toHaveText(
    'Title is too long: the limit is 255 characters.',
  )
  await page.reload()
  await expect(title).toHaveValue('x'.repeat(256))

  await desk.button('More actions').click()
  await page.getByRole('menuitem', { name: 'Delete' }).click()
  await expect(page.getByText('No broadcasts yet')).toBeVisible()
  await desk.toast.getByRole('button', { name: 'Undo' }).click()
  await expect(title).toHaveValue('x'.repeat(256))
})

test('two people who write in the same field can keep both texts', async ({
  desk,
  launch,
  server,
}) => {
  const text = ({ page }) => page.getByLabel('Text', { exact: true })
  await desk.link('Broadcasts').click()
  await expect(desk.button('New broadcast')).toBeEnabled()
  await desk.page.keyboard.type('cFast title')
  const other = await launch('other')
  await other.connect(server.url)
  await other.link('Broadcasts').click()
  await other.link('Fast title').click()

  await desk.chooseInMenu('Work offline')
  await text(desk).fill('Mine')
  await text(other).fill('Theirs')
  const stored = () => server.call('GET', `broadcasts/${other.page.url().split('/').at(-1)}`)
  await expect.poll(stored).toMatchObject({ body: { en: 'Theirs' } })
  await desk.chooseInMenu('Go back online')
  await expect(desk.page.getByText('Not all saved')).toBeVisible()
  await desk.button('Keep both').click()

  await expect(text(other)).toHaveValue('Theirs\n\nMine')
})
