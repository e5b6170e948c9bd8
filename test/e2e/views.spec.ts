import { expect, test } from './support/fixtures'

test('a ticket is snoozed, found by an operator, and the search is kept as a view', async ({
  desk,
  server,
}) => {
  await server.openTicket('Later')
  await server.openTicket('Now')
  await desk.open('Later')
  const snoozeUntilReply = async () => {
    await desk.press('h')
    await desk.page.getByRole('menuitem', { name: 'Until the customer replies' }).click()
    await expect(desk.rows).toHaveText([/Now/])
  }
  await snoozeUntilReply()
  await desk.press('z')
  await expect(desk.title).toHaveText('Later')
  await snoozeUntilReply()

  await desk.searchBox.fill('is:sleepy')
  await expect(desk.page.getByText('“is:” does not know “sleepy”')).toBeVisible()
  await desk.searchBox.fill('is:sn')
  await desk.press('Enter')
  await expect(desk.searchBox).toHaveValue('is:snoozed ')
  await expect(desk.rows).toHaveText([/Later.*Until a reply/])

  await desk.button('Save view').click()
  await desk.dialog.getByLabel('Name').fill('Parked')
  await desk.press('Enter')
  await expect(desk.link('Parked 1')).toHaveAttribute('aria-current', 'page')
  await desk.button('More for this view').click()
  await desk.page.getByRole('menuitem', { name: 'Delete view' }).click()
  await expect(desk.link('Parked')).toBeHidden()
  await desk.button('Undo', desk.toast).click()
  await expect(desk.link('Parked 1')).toBeVisible()
})
