import { violationsOn } from './support/accessibility'
import { expect, test } from './support/fixtures'

test('offline, a contact is added, grouped, given a vote and found; then erased', async ({
  demo,
}) => {
  const { page, button, dialog, link, press, details } = demo
  const votes = page.getByRole('region', { name: 'Votes' })
  const range = page.getByRole('region', { name: 'Contacts' }).getByRole('status')
  const opened = details.getByRole('heading', { level: 2 })
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await demo.chooseInMenu('Work offline')

  await test.step('a segment', async () => {
    await link('Segments').click()
    await button('New segment').click()
    await dialog.getByLabel('Identifier').fill('Beta')
    await button('Create segment').click()
    await page.getByRole('group', { name: 'beta' }).getByRole('textbox').fill('tester')
    await press('Enter')
    await expect(link('tester')).toBeVisible()
    expect(await violationsOn(page)).toEqual([])
  })

  await test.step('a contact, whose mistyped address is named', async () => {
    await link('Contacts').click()
    await button('New contact').click()
    await dialog.getByLabel('Name').fill('Þóra Quill')
    await dialog.getByLabel('Email address').fill('thora')
    await dialog.getByLabel('Country').selectOption('Iceland')
    await button('Save').click()
    await expect(dialog.getByRole('alert')).toContainText('Email address must be')
    await dialog.getByLabel('Email address').fill('thora@example.com')
    await button('Save').click()
    await button('Add a value of beta').click()
    await page.getByRole('menuitem', { name: 'tester' }).click()
    await expect(button('tester', details)).toBeVisible()
    await expect(details).toContainText('They have not voted')
    expect(await violationsOn(page)).toEqual([])
  })

  await test.step('the keyboard crosses pages, and Escape closes one layer at a time', async () => {
    await button('Next page').click()
    await expect(range).toHaveText(/^51–100 of/)
    await press('j')
    await expect(opened).not.toHaveText('Þóra Quill')
    await press('k')
    await expect(range).toHaveText(/^1–50 of/)
    await expect(page.getByRole('row').last().getByRole('link')).toHaveAttribute(
      'aria-current',
      'true',
    )
    await expect(page.getByRole('row').last()).toBeInViewport()
    await button('Edit the contact').click()
    await expect(dialog).toBeVisible()
    await press('Escape')
    await expect(dialog).toBeHidden()
    await expect(opened).toBeVisible()
    await press('Escape')
    await expect(opened).toBeHidden()
  })

  await test.step('a vote, taken back and restored', async () => {
    await page.getByRole('searchbox', { name: 'Search tickets' }).fill('Reserve stock for a quote')
    await demo.open('Reserve stock for a quote')
    await votes.getByLabel('Voter’s email address').fill('Thora@example.com')
    await button('Add the vote').click()
    await button('Remove the vote of Þóra Quill').click()
    await expect(votes).not.toContainText('Þóra Quill')
    await demo.toast.getByRole('button', { name: 'Undo' }).click()
    await expect(votes).toContainText('Þóra Quill')
    expect(await violationsOn(page)).toEqual([])
    await link('Þóra Quill').click()
    await expect(details).toContainText('Reserve stock for a quote')
  })

  await test.step('found once online, and erased', async () => {
    await demo.chooseInMenu('Go back online')
    await demo.upToDate()
    await page.getByLabel('Country').selectOption('Iceland')
    await page.getByLabel('Segment', { exact: true }).selectOption('beta: tester')
    await page.getByLabel('Search contacts').fill('quill')
    await expect(range).toHaveText(/^1–1 of 1\b/)
    await button('Delete the contact').click()
    await button('Delete', dialog).click()
    await button('Clear the filters').click()
    await expect(range).toHaveText('1–50 of 12,000')
    await demo.upToDate()
  })
})
