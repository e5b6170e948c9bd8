import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { DAY } from '#shared/time/clock'
import { requester } from '../support/server'
import { faultNames } from './network'
import { copyOf } from './world'

const AT_STAKE = [
  'tickets.view',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'broadcasts.view',
  'statistics.view',
]

/** While an answer is on its way, a colleague syncs and the user goes on working. */
async function overtake(turn) {
  const others = turn.desks.filter(({ network }) => network !== turn.desk.network)
  await turn.step({ desk: turn.random.pick(others), move: 'reply' })
  await turn.step({ desk: turn.random.pick(others), move: 'sync' })
  await turn.step({ desk: turn.desk, move: turn.random.pick(['note', 'prioritise', 'discard']) })
}

export const mishaps = {
  async syncBadly(turn) {
    const { desk, random } = turn
    const route = random.pick(['push', 'push', 'pull'])
    const after = route === 'pull' ? random.between(0, 1) : 0
    desk.network.plan({
      route,
      after,
      fault: random.pick(faultNames),
      meanwhile: () => overtake(turn),
    })
    await desk.sync()
    desk.network.plan()
  },
  deliverLate: ({ desk }) => desk.network.deliverLate(),
  goOffline: ({ desk }) => desk.network.setDown(true),
  goOnline: ({ desk }) => desk.network.setDown(false),
  stayOfflineForDays({ desk, server }) {
    desk.network.setDown(true)
    server.clock.advance(2 * DAY)
  },
  misSetClock: ({ desk, random }) => desk.setSkew(random.pick([-DAY, DAY, 0])),
  restartConsole: ({ desk }) => desk.restart(),
  loseCache: ({ desk }) => desk.command('sync.rebuildCache'),
  async copyProfile({ server, desk, desks }) {
    if (desks.length === 3) desks.push(await copyOf(server, desk))
  },
  changePermission({ server, desks: [owner, ...members], companies: [acme], random }) {
    const path = `/api/v2/members/${random.pick(members).id}/permissions/${random.pick(AT_STAKE)}`
    return requester(server.url, owner.network.token)('PUT', path, {
      body: { exception: random.pick(['revocation', 'revocation', 'grant']) },
      headers: { [COMPANY_HEADER]: acme.id },
    })
  },
  restartServer: ({ server }) => server.restart(),
  backUp: ({ server }) => server.backUp(),
  restore: ({ server }) => server.restore(),
}
