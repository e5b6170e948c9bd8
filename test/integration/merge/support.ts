import { MINUTE } from '#shared/time/clock'
import { colleagueConsole, syncInTurn, testConsole } from '../../support/console'
import { testServer } from '../../support/server'

export const LENA = { email: 'lena@example.com', name: 'Lena Roth' }

/** Two agents, and customers whose every step comes a minute after the last. */
export async function mergeDesk(options = {}) {
  const server = await testServer(options)
  const omar = await colleagueConsole(server, 'Omar')
  const marta = await testConsole(server)
  const later = () => server.clock.advance(MINUTE)
  return {
    server,
    omar,
    marta,
    level: () => syncInTurn(marta, omar, marta),
    open(title, body = `About ${title}`, more = {}) {
      later()
      return server.openTicket({ title, body, ...more })
    },
    write(ticket, body) {
      later()
      return server.customerWrites(ticket, body)
    },
    merge(desk, duplicate, target) {
      later()
      return desk.change('ticket.merge', target, { duplicateId: duplicate.id })
    },
  }
}

/** Jonas has written twice, `old` before `kept`, and both consoles have both. */
export async function twoTickets() {
  const desk = await mergeDesk()
  const old = await desk.open('Invoice', 'old 1')
  const kept = await desk.open('Wrong VAT', 'kept 1')
  await desk.level()
  return { ...desk, old, kept }
}
