import { pictureOf } from '../../src-server/demo/attachments/picture'
import { violationsOn } from './support/accessibility'
import { bring, namesOnServer, pick } from './support/files'
import { expect, test, tokenFor } from './support/host-site'

const picture = { name: 'screen.png', bytes: pictureOf(64, 48, [[0, 0, 64, 48, '0b6e62']]) }
const drawing = { name: 'logo.svg', bytes: '<svg xmlns="http://www.w3.org/2000/svg"/>' }
const log = { name: 'Журнал.txt', bytes: 'It broke at noon.' }

test('files that are picked, dropped and pasted go with a reply', async ({ desk, server }) => {
  const { page } = desk
  // Playwright takes over the picker some time after a listener is added, and a key does not wait.
  page.on('filechooser', () => {})
  await server.openTicket('Broken')
  await desk.open('Broken')
  await expect(desk.reply).toBeVisible()
  await pick(page, () => page.keyboard.press('u'), log)
  await expect(desk.button(`Remove ${log.name}`)).toBeVisible()
  await bring(desk.thread, 'drop', drawing)
  await expect(desk.button('Remove logo.svg')).toBeVisible()
  await bring(desk.reply, 'paste', picture)
  await expect(desk.button('Remove screen.png')).toBeVisible()
  await desk.button(`Remove ${log.name}`).click()
  await expect(desk.button(`Remove ${log.name}`)).toBeHidden()
  expect(await violationsOn(page)).toEqual([])
  await desk.send('See these.')

  await expect(desk.thread.locator('img')).toHaveCount(1)
  await page.getByRole('button', { name: 'View screen.png' }).click()
  await expect(page.getByRole('dialog').getByRole('img')).toHaveJSProperty('naturalWidth', 64)
  await expect.poll(() => namesOnServer(server, 1)).toEqual(['logo.svg', 'screen.png'])
})

test('a contact attaches files in the widget and the portal', async ({ visitor, server }, info) => {
  test.skip(info.project.name !== 'browser', 'No console takes part, so one run is enough')
  const { page, panel, button } = visitor
  const token = await tokenFor('ana')
  await visitor.visit()
  await visitor.signIn(token)
  await visitor.bell.click()
  await visitor.write('Bug', 'Broken')
  await pick(page, () => button('Attach files').click(), log)
  await bring(visitor.details, 'paste', picture)
  await visitor.send()
  await expect(panel.locator('canvas')).toHaveJSProperty('width', 64)
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(`Download ${log.name}`).click(),
  ])
  expect((await (await saved.createReadStream()).toArray()).join('')).toBe(log.bytes)
  expect(await violationsOn(page)).toEqual([])
  await bring(panel.getByLabel('Write a reply'), 'drop', drawing)
  await button('Send').click()
  await expect(button('Download logo.svg')).toBeVisible()

  await page.goto(`${server.url}/help?token=${token}`)
  await page.getByRole('link', { name: 'Broken' }).click()
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 64)
  await expect(page.getByText('You can also drop or paste')).toBeVisible()
  await bring(page.getByLabel('Your reply'), 'drop', { ...log, name: 'more.txt' })
  expect(await violationsOn(page)).toEqual([])
  await page.getByRole('button', { name: 'Send reply' }).click()
  await expect(page.getByRole('link', { name: /more.txt/ })).toBeVisible()
  expect(await namesOnServer(server, 1)).toEqual([log.name, 'screen.png', 'logo.svg', 'more.txt'])
})
