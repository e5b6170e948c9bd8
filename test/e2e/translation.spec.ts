import { imitate } from '../support/translators'
import { expect, test } from './support/fixtures'

test('a message, a draft and a broadcast are translated, and nothing typed is lost', async ({
  launch,
  server,
}) => {
  const provider = await imitate('deepl')
  await server.stop()
  await server.start(provider.env)
  await server.call('PUT', 'contacts/7', { email: 'jonas@example.com', locale: 'de' })
  await server.openTicket('Rechnung', { body: 'Bitte um Hilfe.' })
  const desk = await launch()
  const { page, button, reply } = desk
  await desk.connect(server.url)
  await desk.open('Rechnung')

  await button('Translate').click()
  await expect(desk.thread).toContainText('BITTE UM HILFE.')
  await reply.fill('Run `npm ci` **now**')
  await button('Translate the draft').click()
  await page.getByRole('option', { name: 'German Customer’s language' }).click()
  await expect(reply).toHaveValue('RUN `npm ci` **NOW**')
  await button('Restore the original').click()
  await expect(reply).toHaveValue('Run `npm ci` **now**')

  await desk.link('Broadcasts').click()
  await button('New broadcast').click()
  const [title, text] = ['Title', 'Text'].map((name) => page.getByLabel(name, { exact: true }))
  await title.fill('We have moved')
  await text.fill('Find us [here](https://a.example).')
  await button('Add a language').click()
  await page.getByLabel('Search', { exact: true }).fill('German')
  await page.getByRole('option', { name: 'German' }).click()
  await desk.chooseInMenu('Work offline')
  await button('Translate empty fields').click()
  await expect(page.getByRole('alert')).toContainText('you are working offline')
  await desk.chooseInMenu('Go back online')

  let answer
  provider.gate = new Promise((resolve) => (answer = resolve))
  await button('Translate empty fields').click()
  await title.fill('Wir sind umgezogen')
  answer()
  await expect(text).toHaveValue('FIND US [HERE](https://a.example).')
  await expect(title).toHaveValue('Wir sind umgezogen')
  await expect(page.getByRole('tab', { name: 'German' })).toContainText('to review')
  await button('Mark as reviewed').click()
  await expect(page.getByRole('tab', { name: 'German' })).toHaveText('German')

  await desk.link('Settings').click()
  await expect(page.getByRole('region', { name: 'Machine translation' })).toContainText(
    '180,118 of 1,250,000',
  )
  provider.close()
})
