import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { simpleParser } from 'mailparser'
import { violationsOn } from './support/accessibility'
import { expect, test as base } from './support/fixtures'
import { PASSWORD } from './support/processes'
import { OWNER } from './support/screen'

const test = base.extend({
  /** A customer's phone. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  async phone({}, use, { project }) {
    test.skip(project.name !== 'browser', 'No console takes part, so one run is enough')
    const executablePath = [process.env.CHROMIUM_PATH, '/usr/bin/chromium'].find(
      (path) => path && existsSync(path),
    )
    const chrome = await chromium.launch({ executablePath })
    const page = await (
      await chrome.newContext({ viewport: { width: 360, height: 740 } })
    ).newPage()
    const complaints = []
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    await use(page)
    await chrome.close()
    expect(complaints, 'errors in the page').toEqual([])
  },
})

async function linkInMail({ data }, subject) {
  const folder = join(data, 'server', 'mail')
  const find = async () => {
    const names = existsSync(folder) ? readdirSync(folder) : []
    const mails = await Promise.all(
      names.map((name) => simpleParser(readFileSync(join(folder, name)))),
    )
    return mails.find((mail) => mail.subject?.includes(subject))?.text.match(/http\S+/)?.[0]
  }
  await expect.poll(find).toBeDefined()
  return find()
}

/** Makes changes as the owner's console would. */
async function asOwner({ url }) {
  const post = async (path, body, token) => {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` }
    const response = await fetch(`${url}/api/v2/${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    })
    return response.json()
  }
  const session = await post('sessions', { email: OWNER, password: PASSWORD })
  const { epoch } = await post('sync/pull', { cursors: {} }, session.token)
  return {
    companyId: session.companies[0].id,
    async change(name, args) {
      const mutations = [{ id: crypto.randomUUID(), name, args, madeAt: Date.now() }]
      const { outcomes } = await post('sync/push', { epoch, mutations }, session.token)
      expect(outcomes).toMatchObject([{ status: 'applied' }])
    },
  }
}

async function expectUsable(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    expect(await violationsOn(page), `${page.url()} in ${colorScheme}`).toEqual([])
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
}

test('a customer reads the news, asks by email, gets an answer and finds it on the roadmap', async ({
  server,
  phone,
}) => {
  const owner = await asOwner(server)
  const press = (name) => phone.getByRole('button', { name }).click()
  const follow = (name) => phone.getByRole('link', { name, exact: true }).click()
  const news = 'Exports <b>& more</b>'
  const body = { en: `Try **CSV** ]]> \u0008 at https://example.com/${'long'.repeat(30)}` }
  const { id } = await server.call('POST', 'broadcasts', { title: { en: news }, body })
  await server.call('POST', `broadcasts/${id}/send`)
  await owner.change('company.configureWidget', {
    companyId: owner.companyId,
    changelogIsPublic: true,
  })

  await phone.goto(server.url)
  await expect(phone.getByRole('heading', { name: news })).toBeVisible()
  await expectUsable(phone)
  const feed = await (await fetch(`${server.url}/changelog.atom`)).text()
  const readFeed = (xml) =>
    [
      ...new DOMParser()
        .parseFromString(xml, 'text/xml')
        .querySelectorAll('entry > title, parsererror'),
    ].map((node) => node.textContent)
  expect(await phone.evaluate(readFeed, feed)).toEqual([news])

  await follow('Help')
  await expectUsable(phone)
  await phone.getByLabel('Email address').fill('ola@example.com')
  await press('Email me a link')
  await phone.goto(await linkInMail(server, 'sign-in link'))
  await press('Open my tickets')
  await follow('New ticket')
  await phone.getByLabel('Title').fill('Export to Excel')
  await phone.getByLabel('Message').fill('CSV is <i>not</i> enough.')
  await phone.getByLabel('Feature request').check()
  await expectUsable(phone)
  await press('Send')
  await expect(phone.getByText('CSV is <i>not</i> enough.')).toBeVisible()

  const { id: ticketId } = await server.readTicket(1)
  await owner.change('ticket.reply', { ticketId, messageId: crypto.randomUUID(), body: 'Planned!' })
  await owner.change('ticket.setVisibility', { ticketId, visibility: 'public' })
  await follow('Your tickets')
  await expectUsable(phone)
  await press('Sign out')
  await expect(phone.getByText('You are signed out.')).toBeVisible()
  await phone.goto(await linkInMail(server, '[#1]'))
  await press('Open the conversation')
  await expect(phone.getByText('Planned!')).toBeVisible()
  await phone.getByLabel('Your reply').fill('Thank you.')
  await press('Send reply')
  await expect(phone.locator('#latest')).toContainText('Thank you.')
  await expectUsable(phone)

  await follow('Roadmap')
  await expectUsable(phone)
  await follow('Export to Excel')
  await expect(phone.getByText('CSV is <i>not</i> enough.')).toBeVisible()
  await expectUsable(phone)
})
