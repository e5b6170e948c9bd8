import { expect, test } from './support/fixtures'

test('a saved reply is written offline, found by a slash and sent with its action', async ({
  desk,
  server,
}) => {
  const { page, button, reply } = desk
  await server.openTicket('Wrong VAT number', { contact: { email: 'nameless@example.com' } })
  await expect(desk.rows).toHaveCount(1)
  await desk.chooseInMenu('Work offline')
  await desk.link('Settings').click()
  await desk.link('Saved replies').click()
  await button('New saved reply').click()
  await desk.dialog.getByLabel('Name', { exact: true }).fill('Thanks')
  await page.getByLabel('Text in English').fill('Hello {{contact.name}}, see #{{ticket.number}}.')
  await desk.dialog.getByRole('switch').click()
  await button('Save').click()

  await desk.link('Needs reply').click()
  await desk.open('Wrong VAT number')
  const offered = page.getByRole('listbox', { name: 'Saved replies' })
  await reply.pressSequentially('a.example/tha')
  await expect(offered).toBeHidden()
  await reply.clear()
  await reply.pressSequentially('/tha')
  await expect(offered).toContainText('Resolve')
  await desk.press('Enter')
  await expect(button('Leave out: Resolve')).toBeVisible()

  // The missing name stops the reply, and is selected instead.
  await button('Send and resolve').click()
  await page.keyboard.type('Ana')
  await expect(reply).toHaveValue('Hello Ana, see #1.')
  await button('Send and resolve').click()
  await desk.link('Resolved').click()
  await expect(desk.rows).toContainText('Hello Ana, see #1.')
})
