import { violationsOn } from './support/accessibility'
import { expect, test, tokenFor } from './support/host-site'

test('a bug is reported in the widget, answered in the console, and the answer read', async ({
  visitor,
  desk,
  server,
}) => {
  const { panel, bell, button } = visitor
  await visitor.visit()
  await bell.click()
  await visitor.write('Bug', 'Checkout <b>hangs</b>', 'After <img src=x> I see a spinner.')
  await visitor.send()
  await expect(panel.getByRole('heading')).toHaveText('Checkout <b>hangs</b>')
  await expect(panel.getByRole('listitem')).toContainText('After <img src=x> I see a spinner.')
  await visitor.tab('Updates').click()
  await button('Close').click()

  await desk.open('Checkout <b>hangs</b>')
  await expect(desk.thread).toContainText('I see a spinner.')
  await desk.send('Fixed in **2.1**. <script>alert(1)</script>')
  await expect.poll(async () => (await server.readTicket(1)).status).toBe('wait-customer')

  await visitor.page.reload()
  await expect(bell).toHaveAccessibleName('Updates and feedback, 1 unread')
  await bell.click()
  await button(/Checkout/).click()
  await expect(panel.getByRole('listitem').last()).toContainText(
    'Fixed in 2.1. <script>alert(1)</script>',
  )
  await expect(bell).toHaveAccessibleName('Updates and feedback')

  await panel.getByLabel('Write a reply').fill('It works now, thanks.')
  await visitor.send()
  await expect(desk.thread).toContainText('It works now, thanks.')
})

test('a vote given anonymously and again after signing in counts once', async ({ visitor }) => {
  const { page, panel, bell, button } = visitor
  const token = await tokenFor('ana')
  const vote = button(/^Vote for Export orders/)
  async function castVote() {
    const saved = page.waitForResponse(/\/vote$/)
    await vote.click()
    await saved
  }

  await visitor.visit()
  await visitor.signIn(token)
  await bell.click()
  await visitor.write('Feature', 'Export orders as CSV')
  await expect(button('Send')).toHaveAccessibleDescription(/will be public/)
  await visitor.send()
  await visitor.tab('Roadmap').click()
  await castVote()

  await page.reload()
  await bell.click()
  await visitor.write('Feature', 'export my orders')
  await expect(vote).toHaveAttribute('aria-pressed', 'false')
  await castVote()
  await expect(vote).toHaveAccessibleName(/, 2 votes$/)
  expect(await visitor.stored()).toContain('ib_')

  await visitor.signIn(token)
  await expect(vote).toHaveAccessibleName(/, 1 vote$/)
  await expect(visitor.title).toHaveValue('export my orders')
  await visitor.tab('Roadmap').click()
  await expect(
    panel.getByRole('region', { name: 'Ideas' }).getByRole('button', { pressed: true }),
  ).toHaveText('1')
  await expect.poll(visitor.stored).not.toContain('ib_')
  expect(await violationsOn(page)).toEqual([])
})
