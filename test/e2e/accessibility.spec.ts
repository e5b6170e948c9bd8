import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

for (const theme of ['Light', 'Dark']) {
  test(`the ${theme.toLowerCase()} theme passes the automatic WCAG checks`, async ({ demo }) => {
    const { page } = demo
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await demo.chooseInMenu('Account')
    await demo.link('This device').click()
    await page.getByLabel('Theme').selectOption(theme)
    await expect(page.locator('html')).toHaveCSS('color-scheme', theme.toLowerCase())
    expect(await violationsOn(page)).toEqual([])

    await demo.link('Settings').click()
    await expect(page.getByLabel('New label')).toBeVisible()
    expect(await violationsOn(page)).toEqual([])

    await demo.link('Needs reply').click()
    await demo.rows.first().click()
    await demo.chooseInMenu('Work offline')
    await demo.send('Noted.')
    expect(await violationsOn(page)).toEqual([])

    for (const opener of [demo.sync, demo.button('New ticket')]) {
      await opener.click()
      await expect(demo.dialog).toBeVisible()
      expect(await violationsOn(page)).toEqual([])
      await demo.press('Escape')
    }
  })
}

/** Follows every link of the sidebar and of the pages' tabs, so a new page is checked by itself. */
async function checkEveryPage(page, unlisted = []) {
  const paths = new Set(unlisted)
  async function collect() {
    const links = page.locator(':is(nav, [role=group]) a[href^="#/"]:not([href^="#/tickets/"])')
    const found = await links.evaluateAll((all) => all.map(({ hash }) => hash.split('?')[0]))
    for (const path of found) paths.add(path)
  }

  await collect()
  for (const path of paths) {
    await page.evaluate((hash) => (location.hash = hash), path)
    const here = page.locator(`a[aria-current="page"][href^="${path}"]`)
    if (!unlisted.includes(path)) await expect(here.first()).toBeVisible()
    await expect(page.getByRole('main').getByRole('heading').first()).toBeVisible()
    expect.soft(await violationsOn(page), path).toEqual([])
    await collect()
  }
  return paths.size
}

test('every page of a company and of the operator’s desk passes them', async ({ demo }) => {
  const { page } = demo
  expect(await checkEveryPage(page, ['#/account', '#/inbox'])).toBeGreaterThan(18)

  await page.getByTestId('company').click()
  await page
    .getByRole('menu')
    .getByText(/Operator.s desk/)
    .click()
  await expect(demo.link('Companies')).toBeVisible()
  expect(await checkEveryPage(page)).toBeGreaterThan(8)
})
