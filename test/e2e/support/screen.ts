import { expect } from '@playwright/test'
import { PASSWORD } from './processes'

export const OWNER = 'marta.kowal@example.com'

/** The console as a user sees it: everything is found by its role and its words. */
export function screenOf(page) {
  const button = (name, within = page) => within.getByRole('button', { name, exact: true })
  const dialog = page.getByRole('dialog')
  const rows = page.getByRole('listbox').getByRole('option')
  const sync = page.getByTestId('sync')
  const searchBox = page.getByRole('searchbox')
  const reply = page.getByLabel('Your reply')
  const title = page
    .getByRole('region', { name: 'Conversation' })
    .getByRole('heading', { level: 2 })

  return {
    page,
    button,
    dialog,
    rows,
    sync,
    searchBox,
    reply,
    title,
    note: page.getByLabel('Your note'),
    thread: page.getByRole('log'),
    details: page.getByRole('complementary'),
    toast: page.locator('[data-toast]'),
    link: (name) => page.getByRole('link', { name }),
    press: (key) => page.keyboard.press(key),
    upToDate: () => expect(sync).toHaveText('Up to date'),

    async connect(url, password = PASSWORD, email = OWNER) {
      await page.getByRole('button', { name: 'Connect to a server' }).click()
      await page.getByLabel('Server address').fill(url)
      await page.getByLabel('Email address').fill(email)
      await page.getByLabel('Password').fill(password)
      await button('Sign in').click()
    },
    async open(text) {
      await rows.filter({ hasText: text }).first().click()
      await expect(title).toContainText(text)
    },
    async openNumber(number) {
      await searchBox.fill(`#${number}`)
      await searchBox.press('Enter')
      await expect(page.getByRole('region', { name: 'Conversation' })).toContainText(`#${number}`)
    },
    async send(text) {
      await reply.fill(text)
      await button('Send').click()
      await expect(reply).toHaveValue('')
    },
    async chooseInMenu(name) {
      await page.getByRole('navigation').getByRole('button').last().click()
      await page.getByRole('menuitem', { name }).click()
    },
  }
}
