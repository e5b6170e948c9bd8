import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('a PIN hides the console, outlasts a reload, and loses nothing that was typed', async ({
  desk,
}) => {
  const { page } = desk
  const lockScreen = page.getByRole('dialog', { name: 'Deskhand is locked' })
  async function enter(pin) {
    await expect(lockScreen.getByLabel('PIN')).toBeFocused()
    await page.keyboard.type(pin)
    await desk.press('Enter')
  }
  await desk.chooseInMenu('Account')
  await desk.link('Security').click()
  await desk.button('Set a PIN').click()
  await page.getByLabel('New PIN').fill('2468')
  await page.getByLabel('Repeated PIN').fill('2468')
  await desk.press('Enter')

  // Being idle takes a minute, so the button under the open form stands in for it.
  const lockNow = await desk.button('Lock now').elementHandle()
  await desk.button('Change password').click()
  const typed = page.getByLabel('Current password')
  await typed.fill('half of it')
  await lockNow.dispatchEvent('click')

  await enter('1111')
  await expect(lockScreen).toContainText('The PIN is wrong.')
  await expect(typed).toBeHidden()
  expect(await violationsOn(page)).toEqual([])
  await lockScreen.getByRole('heading').click()
  for (const key of ['Escape', 'Escape', '?']) await desk.press(key)
  await lockScreen.getByLabel('PIN').click()
  await enter('2468')

  await expect(typed).toBeFocused()
  await expect(typed).toHaveValue('half of it')
  await expect(desk.dialog).toHaveCount(1)

  await desk.press('Escape')
  await desk.chooseInMenu('Lock now')
  await expect(lockScreen.getByLabel('PIN')).toBeFocused()
  await page.reload()
  await enter('2468')
  await expect(page.getByRole('region', { name: 'Signed-in devices' })).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
})
