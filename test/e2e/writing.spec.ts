import { bring } from './support/files'
import { expect, test } from './support/fixtures'

test('the palette returns to a reply, and keys take back the reply and a merge', async ({
  desk,
  server,
}) => {
  const { page, reply } = desk
  const old = await server.openTicket('Invoice')
  const kept = await server.openTicket('Wrong VAT')
  await desk.open('Invoice')
  await bring(desk.thread, 'drop', { name: 'bill.txt', bytes: '12' })
  await expect(desk.button('Remove bill.txt')).toBeVisible()

  await reply.fill('Here ')
  await desk.press('ControlOrMeta+k')
  await page.getByRole('combobox').fill('assign to me')
  await desk.press('Enter')
  await expect(desk.toast).toContainText('Assigned')
  await page.keyboard.type('it is')
  await desk.press('ControlOrMeta+Enter')
  await expect(desk.toast).toContainText('Replied')
  await desk.press('ControlOrMeta+z')
  await expect(reply).toHaveValue('Here it is')
  await expect(desk.button('Remove bill.txt')).toBeVisible()

  await desk.press('Escape')
  await desk.press('m')
  await desk.dialog.getByRole('option').click()
  await desk.button('Merge', desk.dialog).click()
  await expect(desk.toast).toContainText('Merged #1 into #2')
  await desk.press('z')
  await expect(desk.rows).toHaveCount(2)
  await expect(desk.title).toHaveText('Invoice')

  // A merge from elsewhere leaves the writer in the survivor's composer.
  await desk.press('n')
  await page.keyboard.type('See ')
  const args = { ticketId: kept.id, duplicateId: old.id }
  const merge = { id: crypto.randomUUID(), name: 'ticket.merge', args, madeAt: Date.now() }
  const { epoch } = await server.call('POST', 'sync/push', { epoch: '', mutations: [] })
  await server.call('POST', 'sync/push', { epoch, mutations: [merge] })
  await expect(desk.title).toHaveText('Wrong VAT')
  await page.keyboard.type('here')
  await expect(desk.note).toHaveValue('See here')
})
