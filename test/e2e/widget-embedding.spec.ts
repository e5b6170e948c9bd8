import { violationsOn } from './support/accessibility'
import { broadcast, expect, test, tokenFor } from './support/host-site'

test('a site’s own button follows the count, and the page can drive the widget', async ({
  visitor,
  server,
}) => {
  const { page, panel, script, requested } = visitor
  await broadcast(server, 'Dark mode')
  await broadcast(server, 'Faster search', 'It is **twice** as fast.')
  await page.addInitScript(
    (token) => {
      window.heard = []
      document.addEventListener('ideabug:unread', ({ detail }) => heard.push(detail))
      document.addEventListener('ideabug:ready', () => {
        heard.push('ready')
        IdeabugWidget.configure({ jwt: () => token })
      })
    },
    await tokenFor('ana'),
  )
  const identity = page.waitForResponse(/identity$/)
  const tag = script('data-ideabug-trigger="#news"')
  const own =
    '<button id="news">News <b data-ideabug-unread-count hidden></b><i class="ideabug-pulse-dot"></i></button>'
  await visitor.visit({ body: own + tag + tag })
  const [trigger, counter, dot] = ['#news', '#news b', '#news i'].map((name) => page.locator(name))

  expect(await (await identity).json()).toMatchObject({ external_id: 'ana' })
  await expect(counter).toHaveText('2')
  await expect(trigger).toHaveClass('ideabug-has-unread')
  await expect(trigger).toHaveAttribute('data-ideabug-unread', '2')
  await expect(dot).toHaveCSS('animation-name', 'ideabug-pulse')
  expect(await page.evaluate(() => heard)).toEqual(['ready', { count: 2, optedOut: false }])
  const paths = new Set(requested.map((url) => new URL(url).pathname))
  expect([...paths]).toEqual(['/orders', '/script.js', '/api/v1/identity'])

  await trigger.click()
  await visitor.button(/Faster search/).click()
  await expect(panel.locator('strong')).toHaveText('twice')
  await expect(counter).toHaveText('1')
  await visitor.button('All updates').click()
  await visitor.button('Mute').click()
  await expect(counter).toHaveAttribute('aria-hidden', 'true')
  expect(
    await page.evaluate(() => [IdeabugWidget.isOptedOut(), DeskhandWidget.getUnreadCount()]),
  ).toEqual([true, 0])
  await visitor.button('Unmute').click()
  await expect(counter).toHaveText('1')
  await visitor.button('Mark all as read').click()
  await expect(panel.getByRole('img', { name: 'Unread' })).toHaveCount(0)
  await expect(counter).toBeHidden()
  await expect(dot).toBeHidden()

  await page.evaluate(() => IdeabugWidget.toggle())
  await expect(panel).toBeHidden()
  await page
    .getByRole('heading', { name: 'Shop' })
    .evaluate((heading) => (heading.onclick = IdeabugWidget.open))
  await page.getByRole('heading', { name: 'Shop' }).click({ position: { x: 1, y: 1 } })
  await expect(panel).toBeVisible()
  await page.mouse.click(900, 600)
  await expect(panel).toBeHidden()

  await page.evaluate((html) => (document.body.innerHTML = html), own)
  await expect(trigger).toHaveAttribute('aria-expanded', 'false')
  await trigger.click()
  await expect(panel).toBeVisible()
})

test('the old constructor places the bell, and polls keep to their intervals', async ({
  visitor,
}) => {
  const { page } = visitor
  await page.clock.install()
  await visitor.visit({ body: `<nav></nav>${visitor.script()}` })
  await expect(visitor.bell).toHaveCSS('position', 'fixed')
  await page.clock.pauseAt(Date.now() + 30_000)
  await page.evaluate(() => {
    window.polls = 0
    new IdeabugNotifications({ targetElement: 'nav', jwt: () => void polls++, pollInterval: 1 })
  })
  const pollsAfter = (time) => page.clock.runFor(time).then(() => page.evaluate(() => polls))

  await expect(page.locator('nav button')).toHaveCSS('position', 'relative')
  expect([await pollsAfter(4900), await pollsAfter(200)]).toEqual([1, 2])
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true })
    document.dispatchEvent(new Event('visibilitychange'))
  })
  expect([await pollsAfter(299_000), await pollsAfter(1000)]).toEqual([2, 3])
  await page.evaluate(() =>
    IdeabugWidget.configure({ pollInterval: 20_000, pollIntervalHidden: 6000 }),
  )
  expect([await pollsAfter(19_000), await pollsAfter(1100)]).toEqual([4, 5])
})

test('a question is asked by keyboard alone, and axe finds nothing on the way', async ({
  visitor,
  server,
}) => {
  const { page, panel, bell, button, tab } = visitor
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }
  async function expectAccessible() {
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme })
      expect(await violationsOn(page)).toEqual([])
    }
  }
  await broadcast(server, 'Dark mode')
  await visitor.visit()
  await page.evaluate(() => addEventListener('keydown', ({ key }) => (window.lastKey = key)))
  await expect(bell).toHaveAccessibleName(/1 unread/)

  await press('Tab', 'Enter')
  await expect(tab('Updates')).toBeFocused()
  await expect(button(/Dark mode/)).toBeVisible()
  await expectAccessible()
  await press('Tab', 'Tab', 'Tab', 'Enter')
  await expect(panel.getByRole('heading')).toHaveText('Dark mode')
  await press('Tab', 'Enter')
  await expect(button(/Dark mode/)).toBeFocused()
  await press('Tab', 'Tab', 'Tab', 'ArrowRight')
  await expect(tab('Suggest')).toBeFocused()

  await press('Tab', 'Tab', 'Tab', 'ArrowLeft', 'Tab', 'Enter')
  await expect(visitor.alert).toHaveText('Give your ticket a title.')
  await page.keyboard.type('Where is my invoice?')
  await press('Tab', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'Space')
  await expectAccessible()
  await press('Control+Enter')
  await expect(panel).toContainText('Waiting for us')
  await expectAccessible()
  expect(await server.readTicket(1)).toMatchObject({
    title: 'Where is my invoice?',
    priority: 'high',
    categories: ['Billing'],
  })

  await press('Escape')
  await expect(panel).toBeHidden()
  await expect(bell).toBeFocused()
  expect(await page.evaluate(() => lastKey)).toBe('Enter')
})

test('the page’s styles change nothing but the theme, and a phone is filled', async ({
  visitor,
}) => {
  const { page, panel, bell, tab } = visitor
  const addStyles = (css) =>
    page.evaluate((text) => {
      const sheet = new CSSStyleSheet()
      sheet.replaceSync(text)
      document.adoptedStyleSheets.push(sheet)
    }, css)
  const looks = () =>
    panel.evaluate((dialog) =>
      [dialog, ...dialog.querySelectorAll('*')].map((part) => {
        const { font, color, letterSpacing, textTransform, direction, width, height } =
          getComputedStyle(part)
        return { font, color, letterSpacing, textTransform, direction, width, height }
      }),
    )
  await visitor.visit()
  await bell.click()
  await tab('Suggest').click()
  const before = await looks()
  expect(before[0]).toMatchObject({ width: '360px', height: '520px' })

  await addStyles(`
    * { font: italic 40px/3 serif !important; color: red !important; direction: rtl !important;
        letter-spacing: 4px !important; text-transform: uppercase !important; --fg: red }
    button, input, .panel, body > div:last-child { display: none !important; opacity: 0 !important }`)
  expect(await looks()).toEqual(before)

  await addStyles(
    ':root { --ib-accent: rgb(1, 2, 3) } .ideabug-root { --ib-bg: rgb(250, 240, 230) }',
  )
  await expect(tab('Suggest')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await expect(panel).toHaveCSS('background-color', 'rgb(250, 240, 230)')
  await page.evaluate(() => DeskhandWidget.configure({ theme: 'dark' }))
  await expect(panel).toHaveCSS('color', 'rgb(233, 235, 232)')

  await page.setViewportSize({ width: 375, height: 667 })
  await expect(panel).toHaveAttribute('aria-modal', 'true')
  await expect.poll(() => panel.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 })
})

test('the language is the option’s, else the contact’s, else the page’s', async ({ visitor }) => {
  const { page, bell, tab } = visitor
  await visitor.visit({ lang: 'de_AT' })
  await expect(bell).toHaveAccessibleName('Neuigkeiten und Feedback')
  await bell.click()
  await expect(tab('Neuigkeiten')).toBeVisible()
  await visitor.signIn(await tokenFor('oksana', { locale: 'uk' }))
  await expect(tab('Новини')).toBeVisible()
  await page.evaluate(() => DeskhandWidget.configure({ locale: 'pl' }))
  await expect(tab('Nowości')).toBeVisible()

  await visitor.visit({ body: visitor.script('data-deskhand-locale="pl"'), lang: 'not a tag' })
  await expect(bell).toHaveAccessibleName('Nowości i opinie')
})

test('the sample page has the live widget', async ({ visitor, server }) => {
  await visitor.page.goto(`${server.url}/c/acme/sample`)
  await visitor.bell.click()
  await visitor.write('Bug', 'From the sample')
  await visitor.send()
  expect(visitor.requested).toContain(`${server.url}/c/acme/api/v2/me/tickets`)
  expect(await violationsOn(visitor.page)).toEqual([])
})
