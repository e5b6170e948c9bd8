import { cpSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { createApiKey } from '../../src-server/companies/api-keys'
import { seededRandom, stableId } from '../../src-server/demo/random'
import { bareConsole, deskOf } from '../support/console'
import { temporaryDirectory } from '../support/database'
import { addCompany, addMember, OWNER, PASSWORD, requester } from '../support/server'
import { createLedger } from './ledger'
import { unreliableNetwork } from './network'
import { simulatedServer } from './server'

async function addCompanyWithKey(server, name, owner) {
  const company = await addCompany(server.store, name, owner)
  const key = await createApiKey(company, 'Shop')
  return {
    id: company.id,
    name,
    slug: name.toLowerCase(),
    store: () => server.store.company(company.id),
    request: (...args) => requester(server.url, key)(...args),
  }
}

async function untilUploadsRest(desk) {
  for (const { id } of await desk.outbox()) {
    const state = () => desk.query('attachments.upload', { mutationId: id })
    while ((await state())?.problems.length === 0) await setTimeout(1)
  }
}

/** A person at a computer, whose clock can be set wrong. */
async function seat(server, { network, companies }, openDesk) {
  let skew = 0
  const clock = () => server.clock() + skew
  const desk = await deskOf(await openDesk(clock), network)
  const current = async () => (await desk.query('account.state')).account.company.id
  return {
    ...desk,
    clock,
    companies,
    setSkew: (time) => void (skew = time),
    company: () => current().then((id) => companies.find((company) => company.id === id)),
    switchTo: ({ id, name, slug }) => desk.command('account.switchCompany', { id, name, slug }),
    async sync() {
      await desk.sync()
      await untilUploadsRest(desk)
    },
  }
}

async function signIn(server, ledger, email, companies) {
  const network = await unreliableNetwork(server, ledger.overhear)
  const desk = await seat(server, { network, companies }, async (clock) => {
    const bare = bareConsole({ clock })
    await bare.command('account.connect', { url: network.url, email, password: PASSWORD })
    return bare
  })
  await desk.switchTo(companies[0])
  return desk
}

/** The same account and outbox on a second computer, as after a restore of someone's disk. */
export function copyOf(server, desk) {
  const directory = temporaryDirectory()
  desk.restart(() => cpSync(desk.directory, directory, { recursive: true }))
  return seat(server, desk, (clock) => bareConsole({ clock, directory }))
}

/** Two companies on one server. Marta owns Acme, Omar works there, and Ines is in both. */
export async function createWorld(seed) {
  const server = await simulatedServer()
  const ledger = createLedger()
  const acme = await addCompanyWithKey(server, 'Acme', OWNER)
  const globex = await addCompanyWithKey(server, 'Globex', 'ines@example.com')
  await addMember(server.store, acme.store(), 'Omar')
  await addMember(server.store, acme.store(), 'Ines')
  const desks = [
    await signIn(server, ledger, OWNER, [acme]),
    await signIn(server, ledger, 'omar@example.com', [acme]),
    await signIn(server, ledger, 'ines@example.com', [acme, globex]),
  ]
  let count = 0
  return {
    server,
    ledger,
    desks,
    companies: [acme, globex],
    random: seededRandom(seed),
    newId: () => stableId(`${seed}:${count++}`),
    /** One word that occurs nowhere else, and tells whose it is. */
    newText: (company) => `${company.slug}text${count++}x`,
  }
}
