import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startEmbeddedServer } from '../../../src-server/embedded'
import { temporaryDirectory } from '../../support/database'
import { OWNER, PASSWORD } from '../../support/server'
import { mailFiles, testSmtp } from '../../support/smtp'

/** A reset link is the platform's mail, so no company's kind keeps it from being sent. */
async function askForResetLink(kind) {
  const smtp = await testSmtp()
  for (const [name, value] of Object.entries(smtp.env)) vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
  const folder = temporaryDirectory()
  const server = await startEmbeddedServer(join(folder, 'server.db'), kind)
  onTestFinished(() => server.close())
  const owner = { ownerName: 'Marta', email: OWNER, password: PASSWORD }
  await server.createCompany({ companyName: 'Acme', ...owner })
  await fetch(`${server.url}/api/v2/password-resets`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email: OWNER, locale: 'en' }),
  })
  return { smtp, filed: () => mailFiles({ store: { settings: { folder } } }) }
}

const resetMail = expect.objectContaining({ subject: 'Reset your Deskhand password' })
const patiently = { timeout: 10_000 }

test('the demo’s server files its mail, also when SMTP is configured', async () => {
  const { smtp, filed } = await askForResetLink('demo')
  await expect.poll(filed, patiently).toContainEqual(resetMail)
  expect(smtp.offered).toEqual([])
})

test('a company on this computer sends its mail through SMTP', async () => {
  const { smtp } = await askForResetLink('local')
  await expect.poll(() => smtp.received, patiently).toContainEqual(resetMail)
})
