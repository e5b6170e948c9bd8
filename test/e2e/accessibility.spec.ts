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
