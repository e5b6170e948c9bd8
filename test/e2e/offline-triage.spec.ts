import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/fixtures'
import { deskhand } from './support/processes'

/** `DESKHAND_TEST_CSV` names a real export to use instead. It must have open tickets 1 and 2. */
function ticketsFile(folder) {
  if (process.env.DESKHAND_TEST_CSV) return process.env.DESKHAND_TEST_CSV
  const rows = Array.from({ length: 1500 }, (_, index) => {
    const id = index + 1
    return `${id},Customer ${id},customer${id}@example.com,Product setup,"It fails, again.",Open,Medium`
  })
  const header =
    'Ticket ID,Customer Name,Customer Email,Ticket Subject,Ticket Description,Ticket Status,Ticket Priority'
  writeFileSync(join(folder, 'tickets.csv'), [header, ...rows].join('\n'))
  return join(folder, 'tickets.csv')
}

test('work done offline survives a restart and reaches a second console once', async ({
  folder,
  server,
  launch,
}) => {
  await deskhand(server.data, 'import', 'tickets', ticketsFile(folder))
  const { contact } = await server.readTicket(1)
  let desk = await launch()
  await desk.connect(server.url)
  await desk.upToDate()

  await server.stop()
  await expect(desk.sync).toHaveText('Offline')
  await desk.searchBox.fill(contact.email)
  await expect(desk.rows.filter({ hasText: /#1\s*$/ })).toHaveCount(1)
  await desk.openNumber(1)
  await desk.send('Try the **zephyr** setting.')
  await desk.button('complex', desk.details).click()
  await desk.openNumber(2)
  await desk.press('e')
  await expect(desk.sync).toHaveText('Offline · 3 queued')
  await desk.quit()

  desk = await launch()
  await expect(desk.sync).toHaveText('Offline · 3 queued')
  await desk.searchBox.fill('zephyr')
  await expect(desk.rows).toHaveCount(1)
  await expect(desk.rows.getByLabel('Has changes that are not sent yet')).toBeVisible()
  await desk.rows.click()
  await expect(desk.thread.locator('strong mark')).toHaveText('zephyr')
  await expect(desk.thread).toContainText('Sends when online')
  await expect(desk.button('complex', desk.details)).toHaveAttribute('aria-pressed', 'true')
  await desk.openNumber(2)
  await expect(desk.button('Reopen')).toBeVisible()

  await server.start()
  await desk.upToDate()
  const second = await launch('second')
  await second.connect(server.url)
  await second.upToDate()
  await second.openNumber(1)
  await expect(second.thread.getByText('Try the zephyr setting.')).toHaveCount(1)
  await expect(second.thread.getByText('Marta Kowal added complex')).toHaveCount(1)
  await second.openNumber(2)
  await expect(second.thread.getByText('Marta Kowal resolved the ticket')).toHaveCount(1)
})
