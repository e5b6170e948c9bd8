import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { valueOf } from '#shared/problems/answer'
import { composerDraftKey } from '#shared/tickets/drafts'
import { lastSeenMessageId } from '#shared/tickets/unseen'
import { openCore } from '../../src-main/core/core'
import { fileKeychain } from '../../src-main/threads/file-keychain'
import { temporaryDirectory } from './database'
import { faultyProxy } from './proxy'
import { addMember, OWNER, PASSWORD, testServer } from './server'

/** A core that nobody has signed in to. Its test fails if it reports a bug that is not taken. */
export function bareConsole({
  clock,
  directory = temporaryDirectory(),
  autoSync = false,
  announce,
}) {
  const bugs = []
  const host = {
    keychain: fileKeychain,
    embedded: { hasLocalCompany: () => false },
    announce,
    report: (error) => bugs.push(error),
  }
  const open = () => openCore({ directory, host, clock, autoSync })
  let core = open()

  function quit() {
    core?.close()
    core = undefined
  }
  onTestFinished(() => {
    quit()
    expect(bugs).toEqual([])
  })

  return {
    directory,
    core: () => core,
    query: async (name, args = null) => valueOf((await core.api.query(name, args)).answer),
    command: async (name, args = null) => valueOf(await core.api.command(name, args)),
    /** Calls the server as a screen does. */
    call: async (name, input = {}) =>
      valueOf(await core.api.command('server.call', { name, input })),
    takeBugs: () => bugs.splice(0),
    quit,
    restart(whileClosed = () => {}) {
      quit()
      whileClosed()
      core = open()
    },
    /** Whether any of the console's files has these bytes, in use or left over. */
    hasOnDisk: (text) =>
      readdirSync(directory, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .some((file) => readFileSync(join(file.parentPath, file.name)).includes(text)),
  }
}

/** What an agent sees, asked for as the renderer asks. */
function screens({ query }) {
  const page = (filter = {}, offset = 0, limit = 500) =>
    query('tickets.page', { filter: { view: 'all', ...filter }, offset, limit })
  const detail = ({ id }) => query('tickets.detail', { id })
  const titles = async (filter) => (await page(filter)).tickets.map(({ title }) => title)
  return {
    page,
    detail,
    titles,
    search: (search) => titles({ search }),
    row: async ({ id }) => (await page()).tickets.find((ticket) => ticket.id === id),
    bodies: async (ticket) => (await detail(ticket)).messages.map(({ body }) => body),
    status: () => query('sync.status'),
    outbox: () => query('outbox.list', {}),
    tag: async (name) => (await query('company.directory')).tags.find((tag) => tag.name === name),
    draft: ({ id }, mode = 'reply') => query('drafts.get', { key: composerDraftKey(mode, id) }),
  }
}

/** What an agent does. A change gives the id of its mutation. */
function actions({ command, detail }, memberId) {
  const add = (name, args, draftKey = undefined) => command('outbox.add', { name, args, draftKey })
  const change = (name, { id }, args = {}) => add(name, { ticketId: id, ...args })
  const seen = async (ticket) => ({
    lastSeenMessageId: lastSeenMessageId((await detail(ticket)).messages, memberId),
  })
  const write = (name, mode, { id }, args) =>
    add(name, { ticketId: id, messageId: randomUUID(), ...args }, composerDraftKey(mode, id))

  return {
    add,
    change,
    type: ({ id }, text, mode = 'reply') =>
      command('drafts.save', { key: composerDraftKey(mode, id), text }),
    reply: async (ticket, body, more = {}) =>
      write('ticket.reply', 'reply', ticket, { body, ...(await seen(ticket)), ...more }),
    note: (ticket, body) => write('ticket.addNote', 'note', ticket, { body }),
    resolve: async (ticket) => change('ticket.resolve', ticket, await seen(ticket)),
    async createTicket(title, body = 'Taken down on the phone.') {
      const ticket = { id: randomUUID() }
      const contact = { newId: randomUUID(), email: 'lena@example.com' }
      await change('ticket.create', ticket, { messageId: randomUUID(), title, body, contact })
      return ticket
    },
    sendAnyway: async ({ id, subjectId }, changes = {}) =>
      command('outbox.resend', { id, changes: { ...(await seen({ id: subjectId })), ...changes } }),
    sync: () => command('sync.now'),
    goOffline: () => command('preferences.set', { workOffline: true }),
    goOnline: () => command('preferences.set', { workOffline: false }),
  }
}

/** The screens and actions of a core that someone has signed in to. */
export async function deskOf(bare, network) {
  const { serverId, user, company } = (await bare.query('account.state')).account
  const reading = { ...bare, ...screens(bare) }
  return {
    ...reading,
    ...actions(reading, user.id),
    id: user.id,
    network,
    file: (name, companyId = company.id) =>
      join(bare.directory, 'accounts', serverId, user.id, companyId, name),
  }
}

/** A signed-in console, which reaches the server through a `network` of its own. */
export async function testConsole(server, { email = OWNER, synced = true, ...options } = {}) {
  const network = await faultyProxy(server.url)
  const bare = bareConsole({ clock: server.clock, ...options })
  const signIn = () =>
    bare.command('account.connect', { url: network.url, email, password: PASSWORD })
  await signIn()
  const desk = { ...(await deskOf(bare, network)), signIn }
  if (synced) await desk.sync()
  return desk
}

export async function colleagueConsole(server, name, options = {}) {
  const { email } = await addMember(server.store, server.company, name)
  return testConsole(server, { email, ...options })
}

/** A server with one ticket, which Marta's console has. */
export async function oneConsole(options = {}) {
  const server = await testServer()
  const ticket = await server.openTicket()
  return { server, ticket, marta: await testConsole(server, options) }
}

export async function twoConsoles(options = {}) {
  const server = await testServer()
  const ticket = await server.openTicket()
  const omar = await colleagueConsole(server, 'Omar', options)
  return { server, ticket, omar, marta: await testConsole(server, options) }
}

export async function syncInTurn(...consoles) {
  for (const desk of consoles) await desk.sync()
}

export async function bodiesOnServer(server, ticket) {
  return (await server.readTicket(ticket)).messages.map(({ body }) => body)
}

/** The problems with which a query or a command is refused. */
export function problemsFrom(call) {
  return call.then(
    () => [],
    (error) => error.problems ?? Promise.reject(error),
  )
}
