import { expect, test } from './support/fixtures'

test('held replies show what came in, and can be sent anyway, edited or discarded', async ({
  desk,
  server,
}) => {
  const titles = ['Alpha', 'Beta', 'Gamma']
  const tickets = []
  for (const title of titles) tickets.push(await server.openTicket(title))
  await expect(desk.rows).toHaveCount(3)
  await desk.chooseInMenu('Work offline')
  for (const ticket of tickets) {
    await desk.open(ticket.title)
    await desk.send(`Answer to ${ticket.title}`)
    await server.customerWrites(ticket, `More on ${ticket.title}`)
  }

  await desk.chooseInMenu('Go back online')
  await expect(desk.sync).toContainText('3 changes need you')
  await expect(desk.thread).toContainText(/More on Gamma.*Held.*Answer to Gamma/)
  await desk.sync.click()
  const card = (title) => desk.dialog.getByRole('article').filter({ hasText: title })
  await expect(card('Alpha')).toContainText(/Someone else wrote.*More on Alpha/)

  await desk.button('Send anyway', card('Alpha')).click()
  await desk.button('Edit', card('Beta')).click()
  await card('Beta').getByLabel('Message').fill('A better answer')
  await desk.button('Send', card('Beta')).click()
  await desk.button('Discard', card('Gamma')).click()
  await expect(desk.dialog).toContainText('Everything is sent')

  await desk.button('Undo', desk.toast).click()
  await expect(card('Gamma')).toContainText('Answer to Gamma')
  const lastWords = async ({ id }) => (await server.readTicket(id)).messages.at(-1).body
  expect(await Promise.all(tickets.map(lastWords))).toEqual([
    'Answer to Alpha',
    'A better answer',
    'More on Gamma',
  ])
})

test('a rejected change says why, and what depends on it follows once it is mended', async ({
  desk,
  server,
  launch,
}) => {
  const addLabel = async (console, name) => {
    await console.link('Settings').click()
    await console.page.getByLabel('New label').fill(name)
    await console.press('Enter')
    await expect(console.page.getByLabel(`Name of ${name}`)).toBeVisible()
  }
  await server.openTicket('Wrong VAT number')
  await expect(desk.rows).toHaveCount(1)
  await desk.chooseInMenu('Work offline')
  await addLabel(desk, 'vip')
  await desk.link('Needs reply').click()
  await desk.open('Wrong VAT number')
  await desk.button('vip', desk.details).click()

  const second = await launch('second')
  await second.connect(server.url)
  await second.upToDate()
  await addLabel(second, 'VIP')
  await second.upToDate()

  await desk.chooseInMenu('Go back online')
  await expect(desk.sync).toContainText('2 changes need you')
  await desk.sync.click()
  await expect(desk.dialog).toContainText('Name is already in use')
  await desk.button('Edit', desk.dialog).click()
  await desk.dialog.getByLabel('Name').fill('key account')
  await desk.button('Send', desk.dialog).click()

  await expect(desk.dialog).toContainText('Everything is sent')
  expect((await server.readTicket(1)).labels).toEqual(['key account'])
})
