import { expect, test } from './support/host-site'

test('a text that is reworded offline reaches the widget, which keeps it', async ({
  desk,
  visitor,
}) => {
  const { page, button } = desk
  await desk.chooseInMenu('Work offline')
  await desk.link('Settings').click()
  await desk.link('Wording').click()
  await page.getByRole('searchbox', { name: 'Search texts and keys' }).fill('bell.label')
  const row = page.getByRole('button', { name: 'widget.bell.label' })
  const text = page.getByLabel('Text in English')
  await row.click()
  await text.fill('News from {company}')
  await button('Save').click()
  await expect(desk.dialog.getByRole('alert')).toContainText('no placeholder {company}')
  await desk.press('Escape')
  await row.click()
  await expect(text).toHaveValue('News from {company}')
  await text.fill("News {'@'} Acme")
  await button('Save').click()
  await expect(row).toContainText('Reworded')
  await desk.chooseInMenu('Go back online')
  await desk.upToDate()

  await visitor.visit()
  await expect(visitor.bell).toHaveAccessibleName('News @ Acme')
  await visitor.bell.click()
  await expect.poll(visitor.stored).toContain('Acme')
  await visitor.page.route(/locales/, (route) => route.abort())
  await visitor.page.reload()
  await visitor.bell.click()
  await expect(visitor.panel).toHaveAccessibleName('News @ Acme')
})
