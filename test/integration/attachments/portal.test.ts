import { expect, test } from 'vitest'
import { SIZE_LIMIT } from '#shared/attachments/limits'
import { customerServer } from '../../support/customers'
import { bytesOf, download, PNG } from '../../support/files'
import { browserOn, signedIn } from '../pages/support'

/** Sends a page's form as a browser without scripts does. The files come before the text. */
function sendForm(browser, { html }, files, fields = {}) {
  const body = new FormData()
  const kept = html.matchAll(/name="(form|attachment)"\s+value="([^"]*)"/g)
  for (const [, name, value] of kept) body.append(name, value)
  for (const [name, bytes] of Object.entries(files)) body.append('files', new Blob([bytes]), name)
  for (const [name, value] of Object.entries(fields)) body.append(name, value)
  return browser.get(/<form[^>]*action="([^"]*)"/.exec(html)[1], { method: 'POST', body })
}

const cookieOf = ({ cookies }) => ({ cookie: [...cookies].map((pair) => pair.join('=')).join(';') })
const linksIn = ({ html }) =>
  [...html.matchAll(/href="([^"]*\/files\/[^"]*)"/g)].map(([, to]) => to)

async function helpDesk() {
  const server = await customerServer()
  const browser = await signedIn(server)
  return { server, browser, form: await browser.get('/help/new') }
}

test('a form brings files, of which only images are previewed and only their sender gets any', async () => {
  const { server, browser, form } = await helpDesk()
  const drawing = Buffer.concat([Buffer.from('<svg onload="alert(1)">'), bytesOf(600_000)])
  const files = { 'Знімок.png': PNG, '<img src=x>.svg': drawing }

  const page = await sendForm(browser, form, files, { title: 'Broken' })

  const [picture, other] = linksIn(page)
  expect(page.text).toContain('Знімок.png')
  expect(page.html.match(/<img src="?[^" ]*/g)).toEqual([`<img src="${picture}`])
  expect((await download(server, other, cookieOf(browser))).bytes.equals(drawing)).toBe(true)
  expect((await download(server, other, cookieOf(await signedIn(server, 'u2')))).status).toBe(404)
  expect((await browserOn(server).get(other)).path).toContain('/help/sign-in')
})

test("a file is served only under its own conversation's address", async () => {
  const { server, browser, form } = await helpDesk()
  const first = await sendForm(browser, form, { 'a.txt': 'A' }, { title: 'First' })
  const second = await sendForm(browser, await browser.get('/help/new'), {}, { title: 'Second' })

  const misplaced = linksIn(first)[0].replace(first.path, second.path)

  expect((await download(server, misplaced, cookieOf(browser))).status).toBe(404)
})

test('a reply needs no text beside a file, and arrives once if it is sent twice', async () => {
  const { browser, form } = await helpDesk()
  const ticket = await sendForm(browser, form, { '': '' }, { title: 'Broken' })

  await sendForm(browser, ticket, { 'log.txt': 'A' }, { body: '' })
  const page = await sendForm(browser, ticket, { 'log.txt': 'A' }, { body: '' })

  expect(linksIn(page)).toHaveLength(1)
  expect((await sendForm(browser, page, { '': '' }, { body: '' })).text).toContain('fill this in')
})

test('a refused file is named, and the form comes back with its text and its other files', async () => {
  const { server, browser, form } = await helpDesk()
  const files = { 'film.mov': Buffer.alloc(SIZE_LIMIT + 500_000), 'none.txt': '', 'log.txt': 'A' }

  const refused = await sendForm(browser, form, files, { title: 'Broken', body: 'My words' })

  expect(refused.text).toMatch(/“film.mov” is over 25 MB.*“none.txt” is empty.*My words.*log.txt/)
  expect(await server.rows('attachments')).toMatchObject([{ name: 'log.txt', size: 1 }])
  expect(linksIn(await sendForm(browser, refused, {}, { title: 'Broken' }))).toHaveLength(1)
})

test('without a session nothing is stored, and the text stays', async () => {
  const { server, form } = await helpDesk()

  const page = await sendForm(
    browserOn(server),
    form,
    { 'a.bin': bytesOf(600_000) },
    { body: 'Mine' },
  )

  expect(page.text).toMatch(/Your session has ended.*Mine/)
  expect(await server.rows('attachments')).toEqual([])
})
