import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'
import { PASSWORD } from './support/processes'

test('an owner invites a colleague, sees where their permissions come from, and removes them', async ({
  desk,
}) => {
  const { page, dialog, details } = desk
  await desk.link('Team').click()
  await desk.button('Invite').click()
  await expect(dialog).toContainText('This server does not send mail')
  await dialog.getByLabel('Email address').fill('lena@example.com')
  await dialog.getByLabel('Agent').check()
  await desk.button('Create the invitation').click()
  const link = await dialog.getByLabel('Invitation link').inputValue()
  await desk.button('Done').click()

  const body = new URLSearchParams({ name: 'Lena Brandt', password: PASSWORD, repeated: PASSWORD })
  expect((await fetch(link, { method: 'POST', body })).status).toBe(200)
  await desk.link('Lena Brandt').click()
  const replying = details.getByRole('listitem').filter({ hasText: 'Reply and add notes' })
  await expect(replying).toContainText('From Agent')
  await replying.getByRole('combobox').selectOption('Revoke')
  await expect(replying).toContainText('Revoked individually')
  await expect(page.getByRole('row', { name: 'Lena Brandt' })).toContainText('1 exception')
  expect(await violationsOn(page)).toEqual([])

  await desk.button('Remove', details).click()
  await desk.button('Remove', dialog).click()
  await expect(desk.toast).toContainText('Lena Brandt was removed')
  await expect(desk.link('Lena Brandt')).toBeHidden()
})
