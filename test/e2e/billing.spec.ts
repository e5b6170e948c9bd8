import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('an expired company opens again once the operator records a payment', async ({ demo }) => {
  const { page, button, dialog, details, link } = demo
  const menuItem = (text) => page.locator('[role^=menuitem]').filter({ hasText: text })
  async function tryAs(initials) {
    await button('Try another role').click()
    await menuItem(initials).click()
  }

  await tryAs(/^HD/)
  await expect(page.getByText('The subscription of Quillmark has expired')).toBeVisible()
  await expect(page.getByRole('region', { name: 'How to pay' })).toContainText('€29 a month')
  expect(await violationsOn(page)).toEqual([])

  await tryAs(/^NL/)
  await expect(page.getByTestId('company')).toContainText('Tallyloft')
  await page.getByTestId('company').click()
  await menuItem('Operator’s desk').click()
  await link('Companies').click()
  await page.getByLabel('Status').selectOption('Expired')
  await expect(page.getByRole('rowheader')).toHaveText([/Mossgate/, /Quillmark/])
  await link('Quillmark').click()
  await expect(details).toContainText('Failed')
  await button('Record a payment').click()
  await expect(dialog.getByLabel('Plan')).toHaveValue('Starter')
  await dialog.getByLabel('Amount').fill('29,00')
  await button('Record').click()
  await expect(details).toContainText('€145.00')
  await expect(page.getByRole('rowheader')).toHaveText([/Mossgate/])
  expect(await violationsOn(page)).toEqual([])

  await tryAs(/^HD/)
  await expect(page.getByTestId('company')).toContainText('Quillmark')
  await expect(link('Needs reply')).toBeVisible()
})
