import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test } from './support/fixtures'
import { PASSWORD } from './support/processes'

function filesHolding(directory, text) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => readFileSync(file).includes(text))
}

test('an expired token asks for the password, and the outbox is then sent', async ({
  desk,
  server,
}) => {
  await server.openTicket('Wrong VAT number')
  await desk.open('Wrong VAT number')
  const database = new Sqlite(join(server.data, 'server/server.db'))
  database.exec('update sessions set expires_at = 0').close()

  await desk.send('Corrected.')
  await expect(desk.sync).toHaveText('Sign-in needed · 1 queued')
  await desk.button('Sign in again').click()
  await desk.dialog.getByLabel('Password').fill(PASSWORD)
  await desk.press('Enter')

  await desk.upToDate()
  expect((await server.readTicket(1)).messages.map(({ body }) => body)).toEqual([
    'Please help.',
    'Corrected.',
  ])
})

test('signing out warns of unsent work, keeps it, and removes what customers wrote', async ({
  desk,
  server,
}) => {
  await server.openTicket('Wrong VAT number', { body: 'Our number is DE811907980' })
  await desk.open('Wrong VAT number')
  await desk.chooseInMenu('Work offline')
  await desk.send('Corrected.')
  expect(filesHolding(desk.data, 'DE811907980')).not.toEqual([])

  await desk.chooseInMenu('Sign out')
  await expect(desk.dialog).toContainText('1 change has not reached the server.')
  await desk.button('Sign out', desk.dialog).click()
  await expect(desk.page.getByRole('heading', { name: 'Welcome to Deskhand' })).toBeVisible()
  expect(filesHolding(desk.data, 'DE811907980')).toEqual([])

  await desk.connect(server.url)
  await desk.upToDate()
  expect((await server.readTicket(1)).messages).toHaveLength(2)
})
