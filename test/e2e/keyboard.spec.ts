import { expect, test } from './support/fixtures'

test('a queue can be worked through by keyboard alone', async ({ desk, server }) => {
  for (const title of ['Third', 'Second', 'First']) await server.openTicket(title)
  await expect(desk.rows).toHaveCount(3)

  for (const [key, title] of [
    ['j', 'First'],
    ['j', 'Second'],
    ['k', 'First'],
  ]) {
    await desk.press(key)
    await expect(desk.title).toHaveText(title)
  }

  await desk.press('a')
  await expect(desk.page.getByRole('menu')).toBeVisible()
  await desk.press('m')
  await desk.press('Enter')
  await expect(desk.thread).toContainText('Marta Kowal took the ticket')

  await desk.press('n')
  await desk.page.keyboard.type('jerk, enkel')
  await desk.press('ControlOrMeta+Enter')
  await expect(desk.thread.getByRole('article').last()).toContainText(/Internal note.*jerk, enkel/)
  await desk.press('Escape')
  await desk.press('r')
  await desk.page.keyboard.type('On it.')
  await desk.press('ControlOrMeta+Enter')
  await expect(desk.rows).toHaveCount(2)

  await desk.press('Escape')
  await desk.press('j')
  await expect(desk.title).toHaveText('Second')
  await desk.press('e')
  await expect(desk.title).toHaveText('Third')
  await desk.upToDate()
  await desk.press('z')
  await expect(desk.title).toHaveText('Second')
  await expect(desk.rows).toHaveCount(2)

  await desk.press('r')
  await desk.page.keyboard.type('Done.')
  await desk.press('ControlOrMeta+Shift+Enter')
  await expect(desk.title).toHaveText('Third')

  await desk.press('/')
  await desk.page.keyboard.type('first')
  await desk.press('Enter')
  await expect(desk.title).toHaveText('First')

  await desk.upToDate()
  expect(await server.readTicket(3)).toMatchObject({
    status: 'wait-customer',
    assignee: { name: 'Marta Kowal' },
  })
  expect(await server.readTicket(2)).toMatchObject({
    status: 'resolved',
    messages: [{}, { body: 'Done.' }],
  })
})

test('under a dialog the keys are off, and Escape closes the top layer only', async ({
  desk,
  server,
}) => {
  await server.openTicket('Wrong VAT number')
  await desk.open('Wrong VAT number')
  await desk.page.setViewportSize({ width: 900, height: 700 })
  await expect(desk.button('Details')).toBeVisible()

  await desk.press('a')
  await expect(desk.page.getByRole('menu')).toBeVisible()
  await desk.press('Escape')
  await expect(desk.page.getByRole('menu')).toBeHidden()
  await expect(desk.dialog).toBeVisible()
  await desk.press('e')
  await desk.press('Escape')

  await expect(desk.dialog).toBeHidden()
  await expect(desk.button('Resolve')).toBeVisible()
})
