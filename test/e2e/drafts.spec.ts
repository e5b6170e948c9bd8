import { expect, test } from './support/fixtures'

test('a draft typed in a filtered view is there after a restart, apart from the note', async ({
  desk,
  server,
  launch,
}) => {
  await server.openTicket('Urgent', { priority: 'high' })
  await server.openTicket('Calm')
  await desk.link('1 High').click()
  await desk.open('Urgent')
  await desk.button('Note').click()
  await desk.note.pressSequentially('For the team')
  await desk.button('Reply').click()
  await expect(desk.reply).toHaveValue('')
  await desk.reply.pressSequentially('Dear Jonas')
  await desk.quit()

  const again = await launch()
  await expect(again.reply).toHaveValue('Dear Jonas')
  await expect(again.rows).toHaveCount(1)
  await expect(again.rows.getByLabel('Has a draft')).toBeVisible()
  await again.button('Note').click()
  await expect(again.note).toHaveValue('For the team')
})

test('undoing a reply returns its text and leaves the ticket as it was', async ({
  desk,
  server,
}) => {
  await server.openTicket('Wrong VAT number')
  await desk.open('Wrong VAT number')
  await desk.chooseInMenu('Work offline')
  await desk.send('Too hasty')
  await expect(desk.rows).toHaveCount(0)

  await desk.button('Undo', desk.thread).click()

  await expect(desk.reply).toHaveValue('Too hasty')
  await expect(desk.rows).toContainText('Please help.')
  await expect(desk.sync).toHaveText('Working offline')
})

test('input that is refused names its field and stays where it was typed', async ({
  desk,
  server,
}) => {
  await desk.press('c')
  await desk.page.getByLabel('Message').fill('A long explanation')
  await desk.button('Create ticket').click()
  await expect(desk.dialog.getByRole('alert')).toHaveText([
    'Contact’s email is required.',
    'Title is required.',
  ])
  await desk.press('Escape')
  await expect(desk.dialog).toBeHidden()
  await desk.press('c')
  await expect(desk.page.getByLabel('Message')).toHaveValue('A long explanation')
  await desk.press('Escape')

  await server.openTicket('Wrong VAT number')
  await desk.open('Wrong VAT number')
  const tooLong = 'word '.repeat(20_001)
  await desk.reply.fill(tooLong)
  await desk.button('Send').click()
  await expect(desk.page.getByRole('alert')).toContainText('Message is too long')
  await expect(desk.reply).toHaveValue(tooLong)
})
