import { expect, test } from './support/fixtures'

test('an operator follows an appeal from the bell and unblocks its author, who reads the answer', async ({
  demo,
}) => {
  const { page, button, link, dialog, reply } = demo
  const bell = page.getByRole('button', { name: /^Notifications, \d+ unread/ })

  await bell.click()
  await link('See all notifications').click()
  await page.getByRole('button', { name: /Rex Calloway wrote to the operator/ }).click()
  await button('Open the ticket').click()
  await expect(demo.title).toContainText('Please unblock my account')
  await demo.send('You are back in.')

  await link('Users').click()
  await page.getByLabel('State').selectOption('Blocked')
  await link('Rex Calloway').click()
  await button('Unblock').click()
  await expect(page.getByText('No user matches')).toBeVisible()
  await demo.upToDate()

  await button('Try another role').click()
  await page.getByRole('menu').getByText('blocked').click()
  await expect(page.getByRole('navigation')).toContainText('Rex Calloway')
  await bell.click()
  await dialog.getByText('You are back in.').click()
  await expect(page.getByRole('article')).toHaveCount(4)

  await reply.fill('Thank you.')
  await page.reload()
  await expect(reply).toHaveValue('Thank you.')
  await button('Send').click()
  await expect(page.getByRole('article').last()).toContainText('Thank you.')
  await expect(reply).toHaveValue('')
})
