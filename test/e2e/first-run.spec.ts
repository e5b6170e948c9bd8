import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/fixtures'
import { deskhand, PASSWORD } from './support/processes'
import { OWNER } from './support/screen'

test('the demo works offline, is there after a restart, and can be left', async ({
  demo,
  launch,
}) => {
  await expect(demo.link('600 Total')).toBeVisible()
  await demo.sync.click()
  await demo.dialog.getByRole('switch', { name: 'Work offline' }).click()
  await demo.press('Escape')
  await demo.rows.first().click()
  await demo.send('Written with the switch off')
  await expect(demo.sync).toHaveText('Working offline · 1 queued')
  await demo.quit()

  const again = await launch()
  await expect(again.thread).toContainText('Written with the switch off')
  await again.chooseInMenu('Go back online')
  await again.upToDate()
  await again.chooseInMenu('Leave the demo')
  await again.button('Leave the demo', again.dialog).click()

  await expect(again.page.getByRole('heading', { name: 'Welcome to Deskhand' })).toBeVisible()
  await expect.poll(() => existsSync(join(again.data, 'demo'))).toBe(false)
})

test('a company started on this computer is the one that the command line sees', async ({
  launch,
}) => {
  const desk = await launch()
  const field = (label) => desk.page.getByLabel(label)
  await desk.page.getByRole('button', { name: 'Start a company on this computer' }).click()
  await field('Company name').fill('Müller & Söhne')
  await field('Email address').fill('marta at example')
  await field('Password').fill('short')
  await desk.button('Create the company').click()
  await expect(desk.page.getByRole('alert')).toHaveText([
    'Your name is required.',
    'Email address must be an email address, such as ana@example.com.',
    'Password is too short: use at least 8 characters.',
  ])
  await expect(field('Company name')).toHaveValue('Müller & Söhne')

  await field('Your name').fill('Marta Kowal')
  await field('Email address').fill(OWNER)
  await field('Password').fill(PASSWORD)
  await desk.button('Create the company').click()
  await expect(desk.page.getByText('No tickets yet')).toBeVisible()
  await desk.press('c')
  await field('Contact’s email').fill('ana@example.com')
  await field('Title').fill('Your order')
  await field('Message').fill('It ships today.')
  await desk.button('Create ticket').click()
  await expect(desk.page.getByRole('region', { name: 'Conversation' })).toContainText('#1')

  expect(
    JSON.parse(await deskhand(desk.data, 'export', 'tickets', '--format', 'jsonl')),
  ).toMatchObject({
    title: 'Your order',
    status: 'wait-customer',
    contact: { email: 'ana@example.com' },
  })

  await desk.chooseInMenu('Sign out')
  await desk.button('Sign out', desk.dialog).click()
  await desk.page.getByRole('button', { name: 'Sign in on this computer' }).click()
  await field('Password').fill(PASSWORD)
  await desk.button('Sign in').click()
  await expect(desk.link('1 Total')).toBeVisible()
})

test('a sign-in that fails says why and keeps what was typed', async ({ launch, server }) => {
  const desk = await launch()
  await desk.connect(server.url, 'not the password')
  await expect(desk.page.getByRole('alert')).toHaveText(
    'The email address or the password is wrong.',
  )

  await server.stop()
  await desk.button('Sign in').click()
  await expect(desk.page.getByRole('alert')).toContainText('The server did not answer')
  await expect(desk.page.getByLabel('Server address')).toHaveValue(server.url)
})
