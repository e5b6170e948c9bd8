import { expect, test } from './support/fixtures'

test('the bell leads to an assigned ticket, and the rest is read offline', async ({ demo }) => {
  const { page, button, dialog } = demo

  await button('Notifications, 5 unread').click()
  await expect(dialog.getByRole('listitem')).toHaveCount(5)
  const newest = dialog.getByRole('listitem').filter({ hasText: 'assigned' }).first()
  const [number] = /#\d+/.exec(await newest.innerText())
  await newest.click()
  await expect(page.getByRole('region', { name: 'Conversation' })).toContainText(number)

  await demo.chooseInMenu('Work offline')
  await button('Notifications, 4 unread').click()
  await demo.link('See all notifications').click()
  const inbox = page.getByRole('region', { name: 'Notifications' })
  await inbox
    .getByRole('button', { name: /^Unread.*assigned/ })
    .first()
    .press('Enter')
  await expect(button('Open the ticket')).toBeVisible()
  await expect(inbox).toContainText('3 unread')
  await button('Mark all as read', inbox).click()
  await expect(button('Notifications')).toBeVisible()

  await demo.chooseInMenu('Go back online')
  await demo.upToDate()
  await expect(button('Notifications')).toBeVisible()
  await demo.link('Settings').click()
  await expect(page.getByRole('region', { name: 'Email' })).toContainText('written to files')
})
