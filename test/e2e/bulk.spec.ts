import { expect, test } from './support/fixtures'

test('many tickets are changed and put back by keyboard, and a reply is taken back', async ({
  desk,
  server,
}) => {
  const { page } = desk
  const bar = page.getByRole('group', { name: 'Selected tickets' })
  const choose = async (key, text) => {
    await desk.press(key)
    await page.getByRole('combobox').fill(text)
    await desk.press('Enter')
  }
  for (const title of ['Four', 'Three', 'Two', 'One']) await server.openTicket(title)
  await expect(desk.rows).toHaveCount(4)

  for (const key of ['x', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp'])
    await desk.press(key)
  await expect(bar).toContainText('2 selected')
  await desk.rows.nth(2).click({ modifiers: ['Shift'] })
  await expect(bar).toContainText('3 selected')
  await choose('l', 'quick')
  await expect(desk.rows.filter({ hasText: 'quick' })).toHaveCount(3)
  await desk.press('e')
  await expect(desk.rows).toHaveText([/Four/])
  await expect(desk.title).toHaveText('Four')
  await desk.upToDate()
  await desk.press('z')
  await expect(desk.rows).toHaveCount(4)

  await choose('ControlOrMeta+k', 'priority to high')
  await expect(desk.rows.first()).toContainText('Four')
  await desk.press('r')
  await page.keyboard.type('Sent too soon')
  await desk.press('ControlOrMeta+Shift+Enter')
  await expect(desk.title).toHaveText('One')
  await desk.press('z')
  await expect(desk.reply).toHaveValue('Sent too soon')
  await desk.upToDate()
  expect(await server.readTicket(1)).toMatchObject({ priority: 'high', messages: [{}] })
})

test('resolving moves to the next ticket in every view', async ({ desk, server }) => {
  for (const title of ['Help three', 'Help two', 'Help one']) await server.openTicket(title)
  await expect(desk.rows).toHaveCount(3)

  for (const view of [
    'needs-reply',
    'unassigned',
    'open',
    'all',
    'all?sort=newest',
    'all?search=help',
    'open?mode=grid',
  ]) {
    await desk.page.evaluate((path) => (location.hash = path), `/tickets/${view}`)
    await expect(desk.title).toBeHidden()
    await desk.open('Help two')
    await desk.press('e')
    await expect(desk.title, view).toHaveText('Help three')
    await desk.press('z')
    await expect(desk.title, view).toHaveText('Help two')
    await expect(desk.button('Resolve')).toBeVisible()
  }
})
