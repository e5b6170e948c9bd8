import { PLATFORM } from '#shared/companies/platform'
import { testConsole } from '../../support/console'
import { OPERATOR } from '../../support/server'

/** Olga's console, at the operator's desk. */
export async function operatorConsole(server) {
  const olga = await testConsole(server, { email: OPERATOR })
  await olga.command('account.switchCompany', PLATFORM)
  await olga.sync()
  return olga
}

/** The bell as it is once the platform has been synced. */
export async function bellOf(server, desk) {
  await desk.command('account.refresh')
  return desk.query('inbox.page', { page: 1, size: 25, now: server.clock() })
}
