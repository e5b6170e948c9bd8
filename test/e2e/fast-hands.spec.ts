import { expect, test } from './support/fixtures'

async function openFirstOf(desk, server, titles) {
  for (const title of titles.toReversed()) await server.openTicket(title)
  await expect(desk.rows).toHaveCount(titles.length)
  await desk.open(titles[0])
}

/** Sends every key without waiting for the page, as fingers do. */
async function typeAhead({ page }, text) {
  const session = await page.context().newCDPSession(page)
  const press = (key) => session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key })
  await Promise.all([...text].map(press))
}

test('keys typed ahead of the screen reach the ticket that they were meant for', async ({
  desk,
  server,
}) => {
  await openFirstOf(desk, server, ['One', 'Two', 'Three', 'Four', 'Five'])

  await typeAhead(desk, 'ejeerHi there, we can help')

  await expect(desk.title).toHaveText('Five')
  await expect(desk.reply).toHaveValue('Hi there, we can help')
  await expect(desk.rows).toHaveText([/Two/, /Five/])
})

test('a double click resolves one ticket, and so does a click and a space', async ({
  desk,
  server,
}) => {
  await openFirstOf(desk, server, ['One', 'Two'])

  await desk.button('Resolve').hover()
  for (const clickCount of [1, 2]) {
    await desk.page.mouse.down({ clickCount })
    await desk.page.mouse.up({ clickCount })
    await expect(desk.title).toHaveText('Two')
    if (clickCount === 1) await desk.press('Space')
  }

  await desk.upToDate()
  expect(await server.readTicket(1)).toMatchObject({ title: 'Two', status: 'wait-moderator' })
})

test('in a narrow window, the search key shows the search and sync stays in sight', async ({
  desk,
  server,
}) => {
  await openFirstOf(desk, server, ['One', 'Delivery'])
  await desk.chooseInMenu('Work offline')
  await desk.page.setViewportSize({ width: 600, height: 700 })
  await expect(desk.searchBox).toBeHidden()

  await typeAhead(desk, '/delivery')

  await expect(desk.searchBox).toHaveValue('delivery')
  await expect(desk.rows).toHaveText([/Delivery/])
  await expect(desk.sync).toHaveText('Working offline')
})

test('a message that arrives out of sight is announced, and holds the reply', async ({
  desk,
  server,
}) => {
  const ticket = await server.openTicket('Refund', { body: 'A long story.\n'.repeat(100) })
  await desk.open('Refund')
  await desk.thread.evaluate(async (thread) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    thread.scrollTo({ top: 0 })
    await new Promise((resolve) => thread.addEventListener('scroll', resolve))
  })

  await server.customerWrites(ticket, 'Stop, do not refund')
  await expect(desk.button('New message')).toBeVisible()
  await desk.send('The refund is on its way')

  await expect(desk.button('Send anyway', desk.thread)).toBeInViewport()
  expect((await server.readTicket(1)).messages).toHaveLength(2)
})

test('two tabs share one draft', async ({ desk, server }, { project }) => {
  test.skip(project.name !== 'browser', 'The desktop app has one window')
  await openFirstOf(desk, server, ['One'])
  const tab = await desk.page.context().newPage()
  await tab.goto(desk.page.url())
  const otherReply = tab.getByLabel('Your reply')
  await expect(otherReply).toBeVisible()

  await desk.reply.fill('Dear Jonas')
  await expect(otherReply).toHaveValue('Dear Jonas')
  await desk.button('Send').click()

  await expect(otherReply).toHaveValue('')
})
