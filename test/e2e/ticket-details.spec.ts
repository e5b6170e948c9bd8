import { expect, test } from './support/fixtures'

test('title, opening message, priority, status and lock can be changed', async ({
  desk,
  server,
}) => {
  await server.openTicket('help!!')
  await desk.open('help!!')

  await desk.button('Edit the ticket').click()
  await desk.dialog.getByLabel('Title').fill('Wrong VAT number')
  await desk.dialog.getByLabel('Opening message').fill('The invoice is wrong.')
  await desk.button('Save').click()
  await desk.button('High', desk.details).click()
  await desk.button('Bug report', desk.details).click()
  await desk.details.getByRole('switch').click()
  await desk.button('Needs reply', desk.details).click()
  await desk.page.getByRole('menuitemradio', { name: 'Waiting' }).click()

  await expect(desk.thread).toContainText('changed the status from Needs reply to Waiting')
  await desk.thread.getByText('Earlier wording').click()
  await expect(desk.thread.getByText('Please help.')).toBeVisible()
  await desk.upToDate()
  expect(await server.readTicket(1)).toMatchObject({
    title: 'Wrong VAT number',
    messages: [{ body: 'The invoice is wrong.' }],
    priority: 'high',
    classification: 'bug',
    status: 'wait-customer',
    locked: true,
  })
})

test('categories and labels can be renamed, recoloured, hidden and deleted', async ({
  desk,
  server,
}) => {
  await server.openTicket('Wrong VAT number')
  await desk.link('Settings').click()

  await desk.page.getByLabel('Name of Billing').fill('Invoices')
  await desk.press('Enter')
  await desk.button('Colour of Invoices').click()
  await desk.page.getByRole('menuitemradio', { name: 'Pink' }).click()
  await desk.page.getByRole('switch', { name: 'General is visible' }).click()
  await desk.button('Delete quick').click()
  await desk.button('Delete', desk.dialog).click()

  await desk.link('Needs reply').click()
  await desk.open('Wrong VAT number')
  const offered = (name) => desk.details.getByRole('group', { name }).getByRole('button')
  await expect(offered('Categories')).toHaveText(['Invoices'])
  await expect(offered('Classification')).toHaveText([
    'None',
    'Bug report',
    'Feature request',
    'Task',
  ])
  await expect(offered('Labels')).toHaveText(['complex'])
  await desk.button('Invoices', desk.details).click()
  await expect(desk.rows.locator('[data-hue=pink]')).toHaveText('Invoices')
})

test('the formatting buttons write Markdown, which the preview shows', async ({ desk, server }) => {
  await server.openTicket('Wrong VAT number')
  await desk.open('Wrong VAT number')
  await desk.reply.fill('today')
  await desk.reply.selectText()

  await desk.button('Bold').click()
  await desk.button('Preview').click()

  await expect(desk.reply).toHaveValue('**today**')
  await expect(desk.page.locator('strong')).toHaveText('today')
})

test('a long conversation opens at its end, and is all there', async ({ desk, server }) => {
  const ticket = await server.openTicket('Saga', { body: 'Part 0.' })
  const parts = Array.from({ length: 50 }, (_, index) => `Part ${index}.`)
  for (const part of parts.slice(1)) await server.customerWrites(ticket, part)
  await expect(desk.rows).toContainText(['Part 49.'])

  await desk.open('Saga')

  await expect(desk.thread.getByRole('article')).toContainText(parts)
  await expect(desk.thread.getByText('Part 49.')).toBeInViewport()
})
