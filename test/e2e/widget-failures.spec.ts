import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, test, tokenFor } from './support/host-site'

/** The server does what it is asked, once, but its answer never arrives. */
async function loseNextAnswer(page, address) {
  const lose = (route) => route.fetch().then(() => route.abort())
  await page.route(address, lose, { times: 1 })
}

test('text outlasts a lost answer, a close and a reload, and is sent once', async ({
  visitor,
  server,
}) => {
  const { page, panel, bell, button, alert } = visitor
  await visitor.visit()
  await bell.click()
  await visitor.write('Bug', 'Checkout hangs', 'Since Monday.')
  await loseNextAnswer(page, /me\/tickets$/)
  const attempt = page.waitForRequest(/me\/tickets$/)
  await button('Send').click()
  await expect(alert).toContainText('The server did not answer')
  expect((await attempt).postDataJSON().context).toEqual({
    url: visitor.site.url,
    user_agent: expect.stringContaining('Chrome'),
    viewport: '1280x720',
  })

  await button('Close').click()
  await bell.click()
  await expect(visitor.details).toHaveValue('Since Monday.')
  await page.reload()
  await bell.click()
  await visitor.tab('Suggest').click()
  await expect(visitor.title).toHaveValue('Checkout hangs')
  await visitor.send()

  await panel.getByLabel('Write a reply').fill('Also on my phone.')
  await loseNextAnswer(page, /messages$/)
  await button('Send').click()
  await expect(alert).toBeVisible()
  await button('Send').click()
  await expect(panel.getByLabel('Write a reply')).toHaveValue('')
  const { messages } = await server.readTicket(1)
  expect(messages.map(({ body }) => body)).toEqual(['Since Monday.', 'Also on my phone.'])
  await button('My tickets').click()
  await expect(panel.getByRole('listitem')).toHaveCount(1)
  expect(await visitor.stored()).not.toMatch(/Monday|phone/)
})

test('with blocked storage and a jwt that throws, it outlasts a server that is down', async ({
  visitor,
  server,
}) => {
  const { page, panel, bell, button, alert } = visitor
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError')
    }
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, { get: refuse })
    document.addEventListener('ideabug:ready', () => DeskhandWidget.configure({ jwt: refuse }))
  })
  await visitor.visit()
  await server.stop()
  await bell.click()
  await expect(alert).toHaveText('No connection. Try again later.')
  await server.start()
  await bell.click()
  await expect(panel).toContainText('No updates yet')

  await server.stop()
  await visitor.write('Question', 'Are you there?')
  await button('Send').click()
  await expect(panel.getByRole('alert')).toContainText('The server did not answer')
  await visitor.tab('Roadmap').click()
  await expect(panel).toContainText('This could not be loaded')
  await server.start()
  await button('Try again').click()
  await expect(panel).toContainText('Nothing is planned yet')
  await visitor.tab('Suggest').click()
  await visitor.send()
  await button('My tickets').click()
  await expect(panel.getByRole('listitem')).toContainText('Are you there?')
})

test('nothing of a user stays for the next one, even if the server is down', async ({
  visitor,
  server,
}) => {
  const { page, panel, bell, button } = visitor
  await visitor.visit()
  await visitor.signIn(await tokenFor('ana'))
  await bell.click()
  await visitor.write('Question', 'Ana’s invoice')
  await visitor.send()
  await panel.getByLabel('Write a reply').fill('Ana’s card number')

  await page.evaluate(() =>
    DeskhandWidget.configure({ jwt: () => Promise.reject(new Error('Offline')) }),
  )
  await expect(panel).toContainText('No updates yet')
  await visitor.signIn(await tokenFor('ana'))
  await visitor.tab('Suggest').click()
  await button('My tickets').click()
  await button(/Ana’s invoice/).click()
  await expect(panel.getByLabel('Write a reply')).toHaveValue('Ana’s card number')

  await visitor.signIn(await tokenFor('ben'))
  await expect(panel).toContainText('No updates yet')
  expect(await visitor.stored()).not.toContain('Ana')
  await visitor.write('Bug', 'Ben’s secret')
  await button('My tickets').click()
  await expect(panel).toContainText('No tickets yet')

  await page.reload()
  await bell.click()
  await expect(panel).toContainText('No updates yet')
  expect(await visitor.stored()).not.toContain('Ben')

  await visitor.signIn(await tokenFor('ben'))
  await visitor.write('Bug', 'Ben’s other secret')
  await button('Close').click()
  await server.stop()
  await visitor.signIn(null)
  await bell.click()
  await visitor.tab('Suggest').click()
  await expect(visitor.title).toHaveValue('')
  expect(await visitor.stored()).not.toContain('Ben')
})

test('a draft outlasts a token that comes late, and the bell a page that replaces its body', async ({
  visitor,
}) => {
  const { page, panel, bell } = visitor
  await page.addInitScript(() => {
    document.addEventListener('ideabug:ready', () => DeskhandWidget.configure({ jwt: () => null }))
  })
  await visitor.visit()
  await visitor.signIn(await tokenFor('ana'))
  await bell.click()
  await visitor.write('Bug', 'Half a thought')

  const polled = page.waitForResponse(/identity$/)
  await page.reload()
  await polled
  await visitor.signIn(await tokenFor('ana'))
  await bell.click()
  await expect(panel).toBeVisible()
  await page.evaluate(() => {
    document.body.replaceChildren(Object.assign(document.createElement('div'), { id: 'bell' }))
  })
  await bell.click()

  await visitor.tab('Suggest').click()
  await expect(visitor.title).toHaveValue('Half a thought')
})

const STAND_IN = `
  let tries = 0
  window.hcaptcha = {
    render: (container, { sitekey }) => sitekey,
    execute: async (id) => (tries++ ? { response: 'solved-' + id } : Promise.reject('challenge-closed')),
    remove() {},
  }
  window[new URL(document.currentScript.src).searchParams.get('onload')]()`

test('hCaptcha is loaded only where it is turned on, and its token goes with the ticket', async ({
  visitor,
  server,
}) => {
  const { page, bell, requested } = visitor
  await page.route(/hcaptcha\.com/, (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: STAND_IN,
      headers: { 'cross-origin-resource-policy': 'cross-origin' },
    }),
  )
  await visitor.visit({ alsoAllow: 'https://*.hcaptcha.com' })
  await bell.click()
  await visitor.write('Bug', 'Without')
  await visitor.send()
  expect(requested.join()).not.toContain('hcaptcha')

  const checked = []
  const verifier = createServer(async (request, response) => {
    checked.push(new URLSearchParams(await text(request)).get('response'))
    response.end('{"success":true}')
  }).unref()
  await once(verifier.listen(0, '127.0.0.1'), 'listening')
  const HCAPTCHA_URL = `http://127.0.0.1:${verifier.address().port}`
  await server.stop()
  await server.start({ HCAPTCHA_SITE_KEY: 'key', HCAPTCHA_SECRET: 'secret', HCAPTCHA_URL })

  await page.reload()
  await bell.click()
  await visitor.write('Bug', 'With')
  await visitor.button('Send').click()
  await expect(visitor.alert).toContainText('The captcha was not solved')
  await visitor.send()
  expect(checked).toEqual(['solved-key'])
  verifier.close()
})
