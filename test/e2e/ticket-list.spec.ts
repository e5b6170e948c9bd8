import { expect, test } from './support/fixtures'

test('counters and filters narrow the list, and Back undoes them', async ({ desk, server }) => {
  await server.openTicket('Plain')
  await server.openTicket('Urgent', { priority: 'high' })
  await server.openTicket('Latest', { priority: 'low' })
  await expect(desk.rows).toContainText(['Urgent', 'Plain', 'Latest'])
  await desk.open('Plain')
  await desk.button('Billing', desk.details).click()

  await desk.link('1 High').click()
  await expect(desk.rows).toHaveText([/Urgent/])
  await desk.link('3 Total').click()
  await desk.button('Filter and sort').click()
  await desk.dialog.getByLabel('Sort').selectOption('Newest')
  await expect(desk.rows).toContainText(['Latest', 'Urgent', 'Plain'])
  await desk.dialog.getByLabel('Category').selectOption('Billing')
  await expect(desk.rows).toHaveText([/Plain/])
  await desk.dialog.getByLabel('Assignee').selectOption('Marta Kowal')
  await expect(desk.page.getByText('No ticket matches these filters')).toBeVisible()

  await desk.page.evaluate(() => history.back())
  await expect(desk.rows).toHaveText([/Plain/])
})

test('the list and the card grid hold only what is near the viewport', async ({ demo }) => {
  const list = demo.page.getByRole('listbox')
  await demo.link('600 Total').click()

  for (const mode of ['list', 'grid']) {
    if (mode === 'grid') await demo.button('Show as cards').click()
    await expect(async () => {
      await list.evaluate((element) => element.scrollTo({ top: element.scrollHeight }))
      await expect(list.locator('[aria-posinset="600"]')).toBeInViewport({ timeout: 1000 })
    }).toPass()
    expect(await demo.rows.count()).toBeLessThan(80)
  }
  const [left, right] = await Promise.all([0, 1].map((index) => demo.rows.nth(index).boundingBox()))
  expect(right.y).toBe(left.y)
})

test('search finds and marks words whatever their accents or script', async ({ desk, server }) => {
  await server.openTicket('Facture', { body: 'Bonjour, nous avons depuis hier un problème de TVA' })
  await server.openTicket('无法登录账户')
  await server.openTicket('About ticket 1', { contact: { email: 'ana+shop@example.com' } })
  await expect(desk.rows).toHaveCount(3)

  const marked = {
    probleme: 'problème',
    登录: '登录',
    'ana+shop@example.com': 'ana+shop@example.com',
  }
  for (const [typed, shown] of Object.entries(marked)) {
    await desk.searchBox.fill(typed)
    await expect(desk.rows.locator('mark')).toHaveText([shown])
  }
  await desk.searchBox.fill('1')
  await expect(desk.rows).toContainText(['Facture', 'About ticket 1'])
  await desk.searchBox.fill('"')
  await expect(desk.page.getByText('Nothing found')).toBeVisible()
})
