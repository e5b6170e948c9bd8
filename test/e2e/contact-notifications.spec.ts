import { expect, test } from './support/fixtures'
import { deskhand } from './support/processes'

test('a contact’s page shows what they have read, and says when that needs the server', async ({
  desk,
  server,
}) => {
  const key = await deskhand(server.data, 'api-key', 'create')
  async function post(path, headers, body = undefined) {
    const response = await fetch(`${server.url}/api/v2/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
    expect(response.ok).toBe(true)
    return response.json()
  }
  for (const en of ['New invoices', 'Planned downtime']) {
    const asShop = { authorization: `Bearer ${key}` }
    const { id } = await post('broadcasts', asShop, { title: { en } })
    await post(`broadcasts/${id}/send`, asShop)
  }
  await post('me/notifications/1/read', { 'x-ideabug-anon-id': 'ib_visitor_1' })
  const section = desk.details.getByRole('region', { name: 'Notifications' })

  await desk.link('Contacts').click()
  await desk.page.getByRole('row').filter({ hasText: 'Visitor #1' }).click()

  await expect(section.getByRole('listitem')).toHaveText([
    /Planned downtime.*Broadcast · not read/,
    /New invoices.*Broadcast · read/,
  ])

  await server.stop()
  await expect(section).toContainText('This list needs the server')
  await server.start()
  await section.getByRole('link', { name: 'New invoices' }).click({ timeout: 30_000 })
  await expect(desk.page).toHaveURL(/broadcasts\/[\w-]{36}/)
})
