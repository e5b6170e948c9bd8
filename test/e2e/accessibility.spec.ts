import AxeBuilder from '@axe-core/playwright'
import { expect, test } from './support/fixtures'

async function violationsOn(page) {
  // Electron cannot open the blank page that the other mode needs.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

for (const theme of ['Light', 'Dark']) {
  test(`the ${theme.toLowerCase()} theme passes the automatic WCAG checks`, async ({ demo }) => {
    const { page } = demo
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await demo.link('Settings').click()
    await page.getByLabel('Theme').selectOption(theme)
    await expect(page.locator('html')).toHaveCSS('color-scheme', theme.toLowerCase())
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
